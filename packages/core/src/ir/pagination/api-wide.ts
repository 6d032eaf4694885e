// Decides which of the API-wide `pagination` settings fit one query.
import type { PaginationOptions } from '../../config/operation-options.ts'
import type { PaginationStyle } from '../../model/behavior.ts'
import type { Schema } from '../../model/schema.ts'
import { allowsKind } from '../response-fields.ts'
import type { PaginationCandidates } from './candidates.ts'
import { applyPaginationSettings, isCountingStyle, withConfiguredList } from './configured.ts'
import { guessPagination } from './guess.ts'
import { findListAtPath, isUntyped, listSchemasOnPath } from './response-shape.ts'

export type SettingName = keyof PaginationOptions

/** Lists the settings that have a value. */
export const listSettingNames = (settings: PaginationOptions): SettingName[] =>
  (Object.keys(settings) as SettingName[]).filter((name) => settings[name] !== undefined)

const pickSettings = (settings: PaginationOptions, names: SettingName[]): PaginationOptions =>
  Object.fromEntries(names.map((name) => [name, settings[name]]))

/** Puts an operation's own settings over the API-wide ones. */
export const mergeSettings = (
  apiWide: PaginationOptions,
  own: PaginationOptions,
): PaginationOptions => ({ ...apiWide, ...pickSettings(own, listSettingNames(own)) })

/** Returns a field's schema, or `undescribed` if the spec stops before it can say. */
function findField(
  dottedPath: string,
  candidates: PaginationCandidates,
): Schema | 'undescribed' | undefined {
  const { response, table, isUndescribed } = candidates
  if (isUndescribed) return 'undescribed'
  if (!response) return undefined
  const path = candidates.parseFieldPath(dottedPath)
  const schemas = listSchemasOnPath(response, path, table)
  return isUntyped(schemas.at(-1) as Schema, table) ? 'undescribed' : schemas[path.length]
}

function fitsItems(dottedPath: string, candidates: PaginationCandidates): boolean {
  const { response, table, list } = candidates
  if (findField(dottedPath, candidates) === 'undescribed') return !list
  return !!response && !!findListAtPath(response, candidates.parseFieldPath(dottedPath), table)
}

function fitsNext(
  { next = '', style: namedStyle, param }: PaginationOptions,
  style: PaginationStyle,
  candidates: PaginationCandidates,
): boolean {
  const field = findField(next, candidates)
  if (typeof field === 'object') {
    // A cursor or a URL is no page number.
    if (style === 'page' && !namedStyle) return allowsKind('number', field, candidates.table)
    return !!namedStyle || style === 'cursor' || style === 'url'
  }
  // The spec may leave out the cursor, which is then the reason for the settings.
  const mayBeOmitted = field === 'undescribed' || (param !== undefined && !!candidates.list)
  return namedStyle === 'cursor' && mayBeOmitted && !guessPagination(candidates, 'cursor')
}

/** Picks the settings that make sense for a query of this style. */
function pickForStyle(
  settings: PaginationOptions,
  style: PaginationStyle,
  candidates: PaginationCandidates,
): PaginationOptions {
  const isNamed = settings.style === style
  const hasParameter = (name = '') => !!candidates.findNamedParameter(name)
  const hasField = (path = '') => !!findField(path, candidates)
  const fits: Record<SettingName, () => boolean> = {
    style: () => true,
    param: () => style !== 'url' && style !== 'link' && hasParameter(settings.param),
    limit: () => hasParameter(settings.limit),
    // A number that is meant for pages would make an offset skip an item.
    first: () =>
      isNamed || style === 'page' || (style === 'offset' && hasParameter(settings.param)),
    items: () => fitsItems(settings.items ?? '', candidates),
    next: () => fitsNext(settings, style, candidates),
    hasMore: () => hasField(settings.hasMore),
    total: () => hasField(settings.total),
    totalPages: () => hasField(settings.totalPages),
    itemKey: () => style === 'lastItem',
    // A cursor or a URL goes on past an empty page, so there `end` would cut the list short.
    end: () => isCountingStyle(style) || style === 'lastItem' || (isNamed && !!candidates.list),
  }
  return pickSettings(
    settings,
    listSettingNames(settings).filter((name) => fits[name]()),
  )
}

/** Returns the API-wide settings that fit a query, given the settings that it has of its own. */
export function pickFittingSettings(
  apiWide: PaginationOptions,
  own: PaginationOptions | undefined,
  declared: PaginationCandidates,
): PaginationOptions {
  const merged = mergeSettings(apiWide, own ?? {})
  const strict = withConfiguredList(declared, merged)
  const candidates = strict.with({ isLenient: true })
  const style = merged.style ?? guessPagination(strict)?.style
  if (!style) return {}

  const isOtherStyle = apiWide.style !== undefined && apiWide.style !== style
  const lacksParam = merged.param !== undefined && !candidates.findNamedParameter(merged.param)
  // The Link header needs nothing from the spec, so only the response tells a list from the rest.
  const lacksList = style === 'link' && !candidates.isListResponse && !guessPagination(strict)
  const isForThisQuery = own?.style ? !isOtherStyle : !lacksParam && !lacksList
  if (isForThisQuery) {
    const fitting = pickForStyle(apiWide, style, candidates)
    const result = applyPaginationSettings(mergeSettings(fitting, own ?? {}), declared, '')
    if ('style' in result) return fitting
  }

  // The settings describe another kind of list, but `end` holds for any kind.
  const ownStyle = own?.style ?? guessPagination(withConfiguredList(declared, own ?? {}))?.style
  return ownStyle ? pickForStyle({ end: apiWide.end }, ownStyle, candidates) : {}
}
