import picomatch from 'picomatch'
import type { OperationFilter, ResolvedOptions } from '../../config/options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { createCallbackError } from '../../diagnostics/error.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { getOwn, toArray } from '../../utils/json.ts'
import { isIdentifier, legal } from '../names/identifiers.ts'
import type { Route } from './routes.ts'

type Field = keyof OperationFilter

const VALUES: Record<Field, (route: Route) => string[]> = {
  tags: (route) => route.tags,
  paths: (route) => [route.path],
  methods: (route) => [route.method],
  operationIds: (route) => toArray(route.operationId),
}

function matcherOf(field: Field, wanted: string): (value: string) => boolean {
  if (field === 'paths' && wanted) {
    // Braces and brackets are a path's own, as in `/users({id})`, and no syntax of a glob's.
    const glob = wanted.replace(/[{}()[\]+@|^$]/g, '\\$&')
    return picomatch(glob, { dot: true, windows: false })
  }
  if (field === 'methods') return (method) => method.toUpperCase() === wanted.toUpperCase()
  return (value) => value === wanted
}

/** For each field of the filter, the routes that it matches. */
function matchesOf(
  option: 'include' | 'exclude',
  routes: Route[],
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Set<Route>[] {
  const fields = Object.entries(options[option] ?? {}).filter(([, values]) => values !== undefined)
  return (fields as [Field, string | string[]][]).map(([field, values]) => {
    const matched = toArray(values).flatMap((wanted) => {
      const isMatch = matcherOf(field, wanted)
      const found = routes.filter((route) => VALUES[field](route).some((value) => isMatch(value)))
      if (found.length === 0) {
        const message = `"${wanted}" in \`${option}.${field}\` matches no operation.`
        diagnostics.warn(
          'unused-filter',
          undefined,
          message,
          didYouMean(wanted, routes.flatMap(VALUES[field])),
        )
      }
      return found
    })
    return new Set(matched)
  })
}

export function selected(
  routes: Route[],
  options: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Route[] {
  const included = matchesOf('include', routes, options, diagnostics)
  const excluded = matchesOf('exclude', routes, options, diagnostics)
  return routes.filter(
    (route) => included.every((set) => set.has(route)) && !excluded.some((set) => set.has(route)),
  )
}

const renameKeys = ({ method, path, operationId, stem }: Route): string[] => [
  `${method} ${path}`,
  ...toArray(operationId),
  legal(stem),
]

function newNameOf(route: Route, rename: NonNullable<ResolvedOptions['rename']>): unknown {
  if (typeof rename !== 'function') {
    return renameKeys(route)
      .map((key) => getOwn(rename, key))
      .find((name) => name !== undefined)
  }
  const { stem, operationId, method, path, tags } = route
  try {
    return rename({ name: legal(stem), operationId, method, path, tags: [...tags] })
  } catch (error) {
    throw createCallbackError('rename', error)
  }
}

export function renamed(
  routes: Route[],
  { rename }: ResolvedOptions,
  diagnostics: DiagnosticCollector,
): Route[] {
  if (!rename) return routes
  const known = new Set(routes.flatMap(renameKeys))
  for (const key of Object.keys(rename).filter((written) => !known.has(written))) {
    const fix = didYouMean(key, known) ?? "Use an operationId, a default name or 'GET /path'."
    diagnostics.error(
      'bad-option',
      undefined,
      `The option \`rename.${key}\` names no operation.`,
      fix,
    )
  }
  return routes.map((route) => {
    const stem = newNameOf(route, rename)
    if (stem == null || stem === legal(route.stem)) return route
    if (typeof stem === 'string' && isIdentifier(stem)) return { ...route, stem, isRenamed: true }
    const message = `The option \`rename\` gives ${route.method} ${route.path} the name "${stem}", which is no identifier.`
    diagnostics.error(
      'bad-option',
      undefined,
      message,
      'Use letters, digits and _, and start with a letter.',
    )
    return route
  })
}
