import { toObjectLiteral } from './text.ts'

/** Prints an object literal without its undefined entries. Returns undefined if none is left. */
export function toSparseObjectLiteral(
  entries: (readonly [key: string, code: string | undefined])[],
): string | undefined {
  const defined = entries.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return defined.length > 0 ? toObjectLiteral(defined) : undefined
}
