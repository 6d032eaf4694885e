import type { PaginationOptions } from '../../config/options.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Pagination, PaginationStyle } from '../../model/behavior.ts'
import { type Clue, nameOf, type PaginationCandidates } from './candidates.ts'
import { GUESSES, guessPagination } from './guess.ts'
import { countsOf, endsOf, selecting } from './name-patterns.ts'

export interface Fault {
  problem: string
  fix: string
}

const PLACES = ['items', 'next', 'hasMore', 'total', 'totalPages'] as const

const NEEDED: Record<PaginationStyle, (keyof Pagination)[]> = {
  cursor: ['param', 'next'],
  offset: ['param', 'items'],
  page: ['param', 'items'],
  lastItem: ['param', 'items'],
  url: ['next'],
  link: [],
}

/** What can be read from the spec for a style that was not guessed. */
function defaultsOf(style: PaginationStyle, clues: PaginationCandidates): Partial<Pagination> {
  if (style === 'page') return { ...countsOf(clues), first: 1 }
  if (style === 'offset') return { ...countsOf(clues), first: 0 }
  return { ...endsOf(clues), items: style === 'lastItem' ? clues.list?.path : undefined }
}

const placeName = ({ path }: Clue): string => path.join('.')
const parameterName = ({ path }: Clue): string => path.slice(1).join('.')

/** A declared field comes first, since a name such as `@odata.nextLink` has a dot of its own. */
const pathOf = (place: string, clues: PaginationCandidates): string[] =>
  clues.allFields.find((field) => placeName(field) === place)?.path ??
  place.split('.').filter(Boolean)

/** What is given wins, and the rest is filled in as a guess would be. */
export function configured(
  given: PaginationOptions,
  clues: PaginationCandidates,
  reason: string,
): Pagination | Fault {
  const { style = guessPagination(clues)?.style } = given
  if (!style) {
    const fix = `Give one of: ${Object.keys(NEEDED).join(', ')}.`
    return { problem: 'has no `style`, and none can be guessed', fix }
  }
  const pagination: Pagination = {
    ...(GUESSES[style](clues) ?? defaultsOf(style, clues)),
    style,
    reason,
  }
  pagination.first = given.first ?? pagination.first
  pagination.itemKey = given.itemKey
  // A key of the items is given to be used, in place of a guessed `last_id`.
  if (given.itemKey !== undefined && style === 'lastItem') pagination.next = undefined
  for (const key of PLACES) {
    const place = given[key]
    if (place !== undefined) pagination[key] = pathOf(place, clues)
  }

  for (const key of ['param', 'limit'] as const) {
    const name = given[key]
    if (name === undefined) continue
    const parameter = clues.allParameters.find((clue) => parameterName(clue) === name)
    if (!parameter) {
      const meant = didYouMean(name, clues.allParameters.map(parameterName))
      return {
        problem: `names the parameter "${name}", which the operation does not have`,
        fix: meant ?? 'Use a query parameter or a field of the body.',
      }
    }
    Object.assign(pagination, key === 'param' ? selecting(parameter) : { limit: nameOf(parameter) })
  }

  const missing = NEEDED[style].find((key) => pagination[key] === undefined)
  if (missing) return { problem: `needs \`${missing}\` for the style "${style}"`, fix: 'Add it.' }
  return pagination
}

/** Places that look misspelt. One that is merely undeclared may be why the settings were written. */
export function doubtsOf(given: PaginationOptions, clues: PaginationCandidates): Fault[] {
  const declared = clues.allFields.map(placeName)
  return PLACES.flatMap((key) => {
    const place = given[key]
    const fix = place && !declared.includes(place) && didYouMean(place, declared)
    return fix ? { problem: `reads "${place}", which the reply does not declare`, fix } : []
  })
}
