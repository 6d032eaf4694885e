import type { NamedSchema } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'

type Constant = NonNullable<NamedSchema['constants']>[number]

/** The members of an enum's const object, keyed by the spec's names or by the values. */
export function constantsOf(schema: Schema): Constant[] | undefined {
  const parts =
    schema.kind === 'union' ? schema.members.filter(({ kind }) => kind !== 'null') : [schema]
  const labelled = new Map<string | number, string>()
  for (const part of parts) {
    if (part.kind !== 'enum') return undefined
    for (const [index, value] of part.values.entries()) {
      if (typeof value !== 'string' && typeof value !== 'number') return undefined
      // `oneOf` with titled consts is how OpenAPI 3.1 names the numbers of an enum.
      const isTitled = parts.length > 1 && part.values.length === 1 && typeof value === 'number'
      labelled.set(
        value,
        part.labels?.[index] ?? (isTitled ? part.title : undefined) ?? String(value),
      )
    }
  }
  const taken = new Set<string>()
  const constants = [...labelled].map(([value, label]): Constant => {
    let key = label
    for (let number = 2; taken.has(key); number++) key = `${label}_${number}`
    taken.add(key)
    return [key, value]
  })
  return constants.length > 0 ? constants : undefined
}
