import type { NamedSchema } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'

type Constant = NonNullable<NamedSchema['constants']>[number]

/**
 * Lists the entries of an enum's const object, keyed by the spec's names or else by the values.
 * Returns undefined unless the schema is an enum of strings or numbers.
 */
export function listEnumConstants(schema: Schema): Constant[] | undefined {
  const parts =
    schema.kind === 'union' ? schema.members.filter(({ kind }) => kind !== 'null') : [schema]
  const labelsByValue = new Map<string | number, string>()
  for (const part of parts) {
    const members = part.kind === 'enum' ? part : 'flags' in part && part.flags
    if (!members) return undefined
    for (const [index, value] of members.values.entries()) {
      if (typeof value !== 'string' && typeof value !== 'number') return undefined
      // OpenAPI 3.1 names the numbers of an enum with a `oneOf` of consts that have titles.
      const isTitled = parts.length > 1 && members.values.length === 1 && typeof value === 'number'
      const title = isTitled ? part.title : undefined
      labelsByValue.set(value, members.labels?.[index] ?? title ?? String(value))
    }
  }
  const taken = new Set<string>()
  const constants = [...labelsByValue].map(([value, label]): Constant => {
    let key = label
    for (let number = 2; taken.has(key); number++) key = `${label}_${number}`
    taken.add(key)
    return [key, value]
  })
  return constants.length > 0 ? constants : undefined
}
