import { toObjectLiteral } from './text.ts'

/** An object literal of the entries that have a value, or undefined when none has. */
export function toSparseObjectLiteral(
  entries: (readonly [key: string, code: string | undefined])[],
): string | undefined {
  const given = entries.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return given.length > 0 ? toObjectLiteral(given) : undefined
}
