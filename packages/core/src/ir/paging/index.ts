import type { Findings, Site } from '../../diagnostics/findings.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { member } from '../../json.ts'
import { faultsOf } from '../../options/checks.ts'
import type { PaginationOptions, ResolvedOptions } from '../../options/types.ts'
import { paginationCheck } from '../../options/validate.ts'
import type { Operation } from '../api.ts'
import type { Pagination } from '../behaviour.ts'
import type { Route } from '../operations/routes.ts'
import { plainName } from '../replies.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { Clues } from './clues.ts'
import { countsOf, endsOf, guessPagination } from './guess.ts'

const PATHS = ['items', 'next', 'hasMore', 'total', 'totalPages'] as const

const NEEDED: Record<Pagination['style'], (keyof Pagination)[]> = {
  cursor: ['param', 'next'],
  offset: ['param', 'items'],
  page: ['param', 'items'],
  lastItem: ['param', 'items'],
  url: ['next'],
  link: [],
}

/** What is given wins, and the rest is filled in as a guess would be. Gives a string for a fault. */
function configured(
  given: PaginationOptions,
  clues: Clues,
  reason: string,
): Pagination | [problem: string, fix: string] {
  const guess = guessPagination(clues)
  const { style = guess?.style } = given
  if (!style)
    return [
      'has no `style`, and none can be guessed',
      `Give one of: ${Object.keys(NEEDED).join(', ')}.`,
    ]
  const counts =
    style === 'offset' || style === 'page'
      ? { ...countsOf(clues), first: style === 'page' ? 1 : 0 }
      : {}
  const base =
    guess?.style === style ? guess : { ...endsOf(clues), ...counts, items: clues.list?.path }
  const pagination: Pagination = { ...base, style, reason }
  for (const key of PATHS)
    if (given[key] !== undefined) pagination[key] = given[key].split('.').filter(Boolean)
  for (const key of ['param', 'limit', 'itemKey', 'first'] as const) {
    if (given[key] !== undefined) Object.assign(pagination, { [key]: given[key] })
  }

  const missing = NEEDED[style].find((key) => pagination[key] === undefined)
  if (missing) return [`needs \`${missing}\` for the style "${style}"`, 'Add it.']
  const { param } = pagination
  if (param === undefined) return pagination
  const parameter = clues.parameters(plainName(param)).find(({ path }) => path[1] === param)
  if (parameter) return { ...pagination, inBody: parameter.path[0] === 'body' || undefined }
  const names = clues.parameters(/^/).map(({ path }) => path[1] as string)
  return [
    `names the parameter "${param}", which the operation does not have`,
    didYouMean(param, names) ?? 'Use a query parameter or a field of the body.',
  ]
}

export function paginationOf(
  operation: Operation,
  route: Route,
  table: SchemaTable,
  options: ResolvedOptions,
  findings: Findings,
): Pagination | undefined {
  const option = options.operations?.[operation.name]?.pagination
  const extension = member(route.raw, 'x-pagination')
  const site: Site = [route.raw, 'x-pagination']
  // Other tools have an `x-pagination` of their own, which is no fault of the spec's.
  const isOurs =
    extension !== undefined && faultsOf(paginationCheck, extension, 'x-pagination').length === 0
  if (!isOurs && member(extension, 'style') !== undefined) {
    for (const { message, fix } of faultsOf(paginationCheck, extension, 'x-pagination'))
      findings.warn('bad-pagination', site, message, fix)
  }
  const given = option ?? (isOurs ? (extension as PaginationOptions | false) : undefined)
  if (given === false) return undefined
  if (!given) {
    const mayPage = operation.kind === 'query' && options.pagination !== false
    return mayPage ? guessPagination(new Clues(operation, table)) : undefined
  }

  const source = option
    ? `the option \`operations.${operation.name}.pagination\``
    : '`x-pagination`'
  const result =
    operation.kind === 'query'
      ? configured(given, new Clues(operation, table), source)
      : ['is on a mutation', "Add `as: 'query'` to the operation's options."]
  if (!Array.isArray(result)) return result
  const [problem, fix = ''] = result
  const message = `${source.replace(/^t/, 'T')} ${problem}.`
  return option
    ? findings.error('bad-option', undefined, message, fix)
    : findings.warn('bad-pagination', site, message, fix)
}
