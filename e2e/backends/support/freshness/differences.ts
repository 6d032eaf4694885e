import { isDeepStrictEqual } from 'node:util'
import type { Result } from './app.ts'

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

function listChangedFields(a: unknown, b: unknown, path: string): string[] {
  if (isDeepStrictEqual(a, b)) return []
  if (!isObject(a) || !isObject(b)) return [path || 'value']
  if (Array.isArray(a) && a.length !== b.length) return [`${path}.length`]
  return Object.keys({ ...a, ...b }).flatMap((key) =>
    listChangedFields(a[key], b[key], Array.isArray(a) ? `${path}[]` : `${path}.${key}`),
  )
}

/** Returns the fields in which two results differ, such as `[].labels[].name`. */
export function listDifferences(a: Result, b: Result, ignoredFields?: RegExp) {
  if ('status' in a || 'status' in b) return isDeepStrictEqual(a, b) ? [] : ['status']
  const fields = new Set(listChangedFields(a.data, b.data, ''))
  return [...fields].filter((field) => !ignoredFields?.test(field))
}
