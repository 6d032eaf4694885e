// Applies the `include`, `exclude` and `rename` options to the routes.
import picomatch from 'picomatch'
import type { OperationFilter } from '../../config/operation-options.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { createCallbackError } from '../../diagnostics/error.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { getOwn, isTrue, toArray } from '../../utils/json.ts'
import { isIdentifier, toLegalIdentifier } from '../names/identifiers.ts'
import type { Route } from './routes.ts'

type FilterField = keyof OperationFilter

const FILTER_VALUES: Record<FilterField, (route: Route) => string[]> = {
  tags: (route) => route.tags,
  paths: (route) => [route.path],
  methods: (route) => [route.method],
  operationIds: (route) => toArray(route.operationId),
}

function createFilterMatcher(field: FilterField, pattern: string): (value: string) => boolean {
  if (field === 'paths' && pattern) {
    // Braces and brackets are part of the path, as in `/users({id})`, and not glob syntax.
    const glob = pattern.replace(/[{}()[\]+@|^$]/g, '\\$&')
    return picomatch(glob, { dot: true, windows: false })
  }
  if (field === 'methods') return (method) => method.toUpperCase() === pattern.toUpperCase()
  return (value) => value === pattern
}

/** Returns the matching routes for each field of a filter, and warns about unused values. */
function matchFilter(
  option: 'include' | 'exclude',
  routes: Route[],
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Set<Route>[] {
  const fields = Object.entries(options[option] ?? {}).filter(
    ([field, values]) => field in FILTER_VALUES && values !== undefined,
  )
  return (fields as [FilterField, string | string[]][]).map(([field, values]) => {
    const matched = toArray(values).flatMap((pattern) => {
      const isMatch = createFilterMatcher(field, pattern)
      const found = routes.filter((route) =>
        FILTER_VALUES[field](route).some((value) => isMatch(value)),
      )
      if (found.length === 0) {
        const message = `"${pattern}" in \`${option}.${field}\` matches no operation.`
        diagnostics.warn(
          'unused-filter',
          undefined,
          message,
          didYouMean(pattern, routes.flatMap(FILTER_VALUES[field])) ?? 'Correct it, or remove it.',
        )
      }
      return found
    })
    return new Set(matched)
  })
}

/** Keeps the routes that match every field of `include` and no field of `exclude`. */
export function filterRoutes(
  routes: Route[],
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Route[] {
  const included = matchFilter('include', routes, options, diagnostics)
  const excluded = matchFilter('exclude', routes, options, diagnostics)
  if (options.exclude?.deprecated) {
    excluded.push(new Set(routes.filter(({ raw }) => isTrue(raw.deprecated))))
  }
  return routes.filter(
    (route) => included.every((set) => set.has(route)) && !excluded.some((set) => set.has(route)),
  )
}

/** Lists the keys by which the `rename` option can refer to a route. */
const listRenameKeys = ({ method, path, operationId, baseName }: Route): string[] => [
  `${method} ${path}`,
  ...toArray(operationId),
  toLegalIdentifier(baseName),
]

function getNewName(route: Route, rename: NonNullable<ResolvedOptions['rename']>): unknown {
  if (typeof rename !== 'function') {
    return listRenameKeys(route)
      .map((key) => getOwn(rename, key))
      .find((name) => name !== undefined)
  }
  const { baseName, operationId, method, path, tags } = route
  try {
    return rename({ name: toLegalIdentifier(baseName), operationId, method, path, tags: [...tags] })
  } catch (error) {
    throw createCallbackError('rename', error)
  }
}

export function renameRoutes(
  routes: Route[],
  { rename }: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Route[] {
  if (!rename) return routes
  const known = new Set(routes.flatMap(listRenameKeys))
  for (const key of Object.keys(rename)) {
    if (known.has(key)) continue
    const fix = didYouMean(key, known) ?? "Use an operationId, a default name or 'GET /path'."
    diagnostics.error(
      'bad-option',
      undefined,
      `The option \`rename.${key}\` does not match any operation.`,
      fix,
    )
  }
  return routes.map((route) => {
    const baseName = getNewName(route, rename)
    if (baseName == null || baseName === toLegalIdentifier(route.baseName)) return route
    if (typeof baseName === 'string' && isIdentifier(baseName)) {
      return { ...route, baseName, isRenamed: true }
    }
    const message = `The option \`rename\` gives ${route.method} ${route.path} the name "${baseName}", which is not a valid identifier.`
    diagnostics.error(
      'bad-option',
      undefined,
      message,
      'Use letters, digits and _, and start with a letter.',
    )
    return route
  })
}
