// Remembers how a scalar was written when its value no longer shows that. `01`, `1.10` and `1e3`
// are parsed as numbers, and only their schema can tell that they were meant as strings.
import { getOwn } from '../../utils/json.ts'

/** A scalar whose text differs from `String(value)`. The text of an empty YAML value is `''`. */
export class SpelledScalar {
  readonly value: unknown
  readonly text: string

  constructor(value: unknown, text: string) {
    this.value = value
    this.text = text
  }
}

const scalarsByParent = new WeakMap<object, Map<string, SpelledScalar>>()

export function recordSpelling(parent: object, key: string | number, scalar: SpelledScalar): void {
  const scalars = scalarsByParent.get(parent) ?? new Map()
  scalarsByParent.set(parent, scalars.set(String(key), scalar))
}

/** Returns the text of `parent[key]` if it is unusual, and the value has not changed since. */
export function getSpelling(parent: object, key: string | number): string | undefined {
  const scalar = scalarsByParent.get(parent)?.get(String(key))
  return scalar && Object.is(scalar.value, getOwn(parent, String(key))) ? scalar.text : undefined
}
