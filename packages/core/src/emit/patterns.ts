import { getPatternFlags } from '../ir/schemas/patterns.ts'
import { toStringLiteral } from './text.ts'

/**
 * Prints `new RegExp(...)` for a schema's pattern. Returns undefined when there is no pattern, or
 * when JavaScript cannot compile it. Building the IR has already warned about that.
 */
export function printRegExp(pattern: string | undefined): string | undefined {
  if (pattern === undefined) return undefined
  const flags = getPatternFlags(pattern)
  if (flags === undefined) return undefined
  return `new RegExp(${toStringLiteral(pattern)}${flags && `, '${flags}'`})`
}
