// Builds pagination from explicit settings: the `pagination` option or `x-pagination` in the spec.
import type { PaginationOptions } from '../../config/options.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Pagination, PaginationStyle } from '../../model/behavior.ts'
import { type Candidate, getCandidateName, type PaginationCandidates } from './candidates.ts'
import { guessPagination, STYLE_GUESSERS } from './guess.ts'
import { findCountSettings, findEndFlags, toParamSettings } from './name-patterns.ts'

/** A problem with the settings. */
export interface SettingsProblem {
  /** The end of a sentence whose subject is the option, such as "is on a mutation". */
  problem: string
  fix: string
}

/** The settings whose value is the dotted path of a response field, such as `meta.total`. */
const FIELD_PATH_SETTINGS = ['items', 'next', 'hasMore', 'total', 'totalPages'] as const

const REQUIRED_SETTINGS: Record<PaginationStyle, (keyof Pagination)[]> = {
  cursor: ['param', 'next'],
  offset: ['param', 'items'],
  page: ['param', 'items'],
  lastItem: ['param', 'items'],
  url: ['next'],
  link: [],
}

/** Reads what it can from the spec for a configured style that could not be guessed. */
function getStyleDefaults(
  style: PaginationStyle,
  candidates: PaginationCandidates,
): Partial<Pagination> {
  if (style === 'page') return { ...findCountSettings(candidates), first: 1 }
  if (style === 'offset') return { ...findCountSettings(candidates), first: 0 }
  return {
    ...findEndFlags(candidates),
    items: style === 'lastItem' ? candidates.list?.path : undefined,
  }
}

const formatFieldPath = ({ path }: Candidate): string => path.join('.')
const formatParameterPath = ({ path }: Candidate): string => path.slice(1).join('.')

/**
 * Splits a dotted path. Declared fields are matched first, because a name such as `@odata.nextLink`
 * contains a dot.
 */
const parseFieldPath = (dottedPath: string, candidates: PaginationCandidates): string[] =>
  candidates.allFields.find((field) => formatFieldPath(field) === dottedPath)?.path ??
  dottedPath.split('.').filter(Boolean)

/** Applies explicit settings on top of the guessed ones. Returns a problem if they are unusable. */
export function applyPaginationSettings(
  settings: PaginationOptions,
  candidates: PaginationCandidates,
  reason: string,
): Pagination | SettingsProblem {
  const { style = guessPagination(candidates)?.style } = settings
  if (!style) {
    const fix = `Set \`style\` to one of: ${Object.keys(REQUIRED_SETTINGS).join(', ')}.`
    return { problem: 'has no `style`, and none can be guessed', fix }
  }
  const pagination: Pagination = {
    ...(STYLE_GUESSERS[style](candidates) ?? getStyleDefaults(style, candidates)),
    style,
    reason,
  }
  pagination.first = settings.first ?? pagination.first
  pagination.itemKey = settings.itemKey
  // An explicit `itemKey` replaces a guessed `last_id` field, which would otherwise be used.
  if (settings.itemKey !== undefined && style === 'lastItem') pagination.next = undefined
  for (const key of FIELD_PATH_SETTINGS) {
    const dottedPath = settings[key]
    if (dottedPath !== undefined) pagination[key] = parseFieldPath(dottedPath, candidates)
  }

  for (const key of ['param', 'limit'] as const) {
    const name = settings[key]
    if (name === undefined) continue
    const parameter = candidates.allParameters.find(
      (candidate) => formatParameterPath(candidate) === name,
    )
    if (!parameter) {
      const suggestion = didYouMean(name, candidates.allParameters.map(formatParameterPath))
      return {
        problem: `names the parameter "${name}", which the operation does not have`,
        fix: suggestion ?? 'Use a query parameter or a field of the body.',
      }
    }
    Object.assign(
      pagination,
      key === 'param' ? toParamSettings(parameter) : { limit: getCandidateName(parameter) },
    )
  }

  const missing = REQUIRED_SETTINGS[style].find((key) => pagination[key] === undefined)
  if (missing) return { problem: `needs \`${missing}\` for the style "${style}"`, fix: 'Add it.' }
  return pagination
}

/**
 * Finds field paths that look misspelled. A path that is only undeclared is accepted, because an
 * incomplete spec may be the reason for the settings.
 */
export function findMisspelledPaths(
  settings: PaginationOptions,
  candidates: PaginationCandidates,
): SettingsProblem[] {
  const declared = candidates.allFields.map(formatFieldPath)
  const problems: SettingsProblem[] = []
  for (const key of FIELD_PATH_SETTINGS) {
    const dottedPath = settings[key]
    if (!dottedPath || declared.includes(dottedPath)) continue
    const fix = didYouMean(dottedPath, declared)
    if (!fix) continue
    problems.push({ problem: `reads "${dottedPath}", which the response does not declare`, fix })
  }
  return problems
}
