// Builds pagination from explicit settings: the `pagination` option or `x-pagination` in the spec.
import type { PaginationOptions } from '../../config/operation-options.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Pagination, PaginationStyle } from '../../model/behavior.ts'
import {
  type Candidate,
  formatFieldPath,
  formatParameterPath,
  type PaginationCandidates,
} from './candidates.ts'
import { toCounterSettings } from './counting.ts'
import { guessPagination } from './guess.ts'
import {
  CURSOR,
  findCountSettings,
  findEndFlags,
  NEXT,
  NEXT_CURSOR,
  OFFSET,
  PAGE,
  toLimitSettings,
  toParamSettings,
} from './name-patterns.ts'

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

const PARAMETER_NAMES: Partial<Record<PaginationStyle, RegExp>> = {
  cursor: CURSOR,
  offset: OFFSET,
  page: PAGE,
}

export const isCountingStyle = (style: PaginationStyle | undefined): style is 'page' | 'offset' =>
  style === 'page' || style === 'offset'

/** Reads what it can from the spec for a configured style that could not be guessed. */
function getStyleDefaults(
  style: PaginationStyle,
  parameter: Candidate | undefined,
  candidates: PaginationCandidates,
): Partial<Pagination> {
  if (isCountingStyle(style)) return findCountSettings(candidates, style)
  const nextCursors = [`next${parameter?.key}`, NEXT_CURSOR, NEXT].flatMap((name) =>
    candidates.findFields(name, 'string', 'number'),
  )
  return {
    ...findEndFlags(candidates),
    items: style === 'lastItem' ? candidates.list?.path : undefined,
    next: style === 'cursor' ? nextCursors[0]?.path : undefined,
  }
}

function findUnknownParameter(
  { param, limit }: PaginationOptions,
  candidates: PaginationCandidates,
): SettingsProblem | undefined {
  const name = [param, limit].find(
    (each) => each !== undefined && !candidates.findNamedParameter(each),
  )
  if (name === undefined) return undefined
  const suggestion = didYouMean(name, candidates.allParameters.map(formatParameterPath))
  return {
    problem: `names the parameter "${name}", which the operation does not have`,
    fix: suggestion ?? 'Use a query parameter or a field of the body.',
  }
}

/** Returns the candidates, with the list that `items` names if the response has no obvious one. */
export const withConfiguredList = (
  candidates: PaginationCandidates,
  { items }: PaginationOptions,
): PaginationCandidates =>
  items === undefined ? candidates : candidates.with({ items: candidates.parseFieldPath(items) })

/** Applies explicit settings on top of the guessed ones. Returns a problem if they are unusable. */
export function applyPaginationSettings(
  settings: PaginationOptions,
  declared: PaginationCandidates,
  reason: string,
): Pagination | SettingsProblem {
  const strict = withConfiguredList(declared, settings)
  const guess = guessPagination(strict, settings.style)
  const { style = guess?.style, param, limit } = settings
  if (!style) {
    const fix = `Set \`style\` to one of: ${Object.keys(REQUIRED_SETTINGS).join(', ')}.`
    return { problem: 'has no `style`, and none can be guessed', fix }
  }
  // The settings say that this is a list, so weak evidence is enough for the rest.
  const candidates = strict.with({ isLenient: true })
  const unknownParameter = findUnknownParameter(settings, candidates)
  if (unknownParameter) return unknownParameter

  const usualName = guess ? undefined : PARAMETER_NAMES[style]
  const parameter =
    param === undefined
      ? usualName && candidates.findParameters(usualName, 'string', 'number')[0]
      : candidates.findNamedParameter(param)
  const sizeParameter = limit === undefined ? undefined : candidates.findNamedParameter(limit)
  const pagination: Pagination = {
    ...(guess ?? getStyleDefaults(style, parameter, candidates)),
    ...(parameter &&
      (isCountingStyle(style)
        ? toCounterSettings(parameter, style, candidates)
        : toParamSettings(parameter))),
    ...(sizeParameter && toLimitSettings(sizeParameter, candidates)),
    style,
    reason,
    itemKey: settings.itemKey,
    end: settings.end,
  }
  pagination.first = settings.first ?? pagination.first
  // An explicit `itemKey` replaces a guessed `last_id` field, which would otherwise be used.
  if (settings.itemKey !== undefined && style === 'lastItem') pagination.next = undefined
  for (const key of FIELD_PATH_SETTINGS) {
    const dottedPath = settings[key]
    if (dottedPath !== undefined) pagination[key] = candidates.parseFieldPath(dottedPath)
  }

  // A counting pager finds the items of an undescribed response by itself.
  const findsItems = isCountingStyle(style) && candidates.isUndescribed
  const missing = REQUIRED_SETTINGS[style].find(
    (key) => pagination[key] === undefined && !(key === 'items' && findsItems),
  )
  if (missing) return { problem: `needs \`${missing}\` for the style "${style}"`, fix: 'Add it.' }
  if (pagination.end && !pagination.items && !candidates.list && !findsItems) {
    return { problem: 'needs `items` to tell when a page is empty', fix: 'Add it.' }
  }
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
