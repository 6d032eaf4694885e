import { flagsFor } from '../ir/schemas/patterns.ts'
import { toStringLiteral } from './text.ts'

/** Undefined for a pattern that JavaScript cannot compile, of which the IR has warned. */
export function printRegExp(pattern: string | undefined): string | undefined {
  const flags = pattern === undefined ? undefined : flagsFor(pattern)
  if (flags === undefined) return undefined
  return `new RegExp(${toStringLiteral(pattern as string)}${flags && `, '${flags}'`})`
}
