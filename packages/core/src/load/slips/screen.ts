// A quick look at an object, so that the thorough checks run only on the few that may have a slip.
import type { JsonObject } from '../../utils/json.ts'
import { FIELDS, type Field, type Kind } from './fields.ts'
import { LITERAL_KEYS, mayBeMisread } from './literals.ts'
import { isUsualRef } from './references.ts'

const isString = (value: unknown): boolean => typeof value === 'string'

function isUsualValue(node: JsonObject, key: string, { shape }: Field): boolean {
  const value = node[key]
  switch (shape) {
    case 'text':
      if (key !== 'required') return typeof value === 'string'
      return Array.isArray(value) && value.every(isString)
    case 'any':
      if (!LITERAL_KEYS.has(key) || !mayBeMisread(value)) return true
      if (typeof value === 'boolean') return node.type === 'boolean'
      return Number.isSafeInteger(value) && node.type === 'integer'
    case 'booleanOrNumber':
      return typeof value === 'boolean' || typeof value === 'number'
    default:
      return typeof value === shape
  }
}

/**
 * Returns the keys of the object's children, if all its other entries are certainly right. Returns
 * undefined if the object needs the thorough checks.
 */
export function screenObject(node: JsonObject, kind: Kind): string[] | undefined {
  const fields = FIELDS[kind]
  const childKeys: string[] = []
  for (const key in node) {
    const field = fields.get(key)
    if (!field) {
      if (key === '$ref' ? !isUsualRef(node.$ref, kind) : !key.startsWith('x-')) return undefined
    } else if (field.kind) {
      if (node[key] === null) return undefined
      childKeys.push(key)
    } else if (!isUsualValue(node, key, field)) {
      return undefined
    }
  }
  return childKeys
}
