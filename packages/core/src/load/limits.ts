import { createError, type GenerationError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { isContainer } from '../utils/json.ts'

export const MAX_BYTES: number = 128 * 1024 * 1024
export const MAX_DEPTH = 500

/** Aliases may grow a YAML file to this many values, plus one for each of its characters. */
export const ALIAS_ALLOWANCE = 2_000_000

export const tooManyBytes = (file: string): GenerationError =>
  createError(
    'too-large',
    `${toDisplayPath(file)} is larger than 128 MB.`,
    'Split it into several APIs.',
  )

export const tooDeep = (file: string): GenerationError =>
  createError(
    'too-large',
    `${toDisplayPath(file)} nests deeper than ${MAX_DEPTH} levels, or holds a value that contains itself.`,
    'Move the nested part to components and use $ref.',
  )

export const tooManyAliases = (file: string): GenerationError =>
  createError(
    'too-large',
    `The aliases in ${toDisplayPath(file)} expand to millions of values.`,
    'Use $ref for the parts that repeat.',
  )

/** Later stages recurse freely because this has passed. Returns the number of object keys. */
export function checkLimits(file: string, root: unknown, maxValues: number): number {
  let values = 0
  let keys = 0
  const visit = (node: unknown, depth: number): void => {
    if (++values > maxValues) throw tooManyAliases(file)
    if (!isContainer(node)) return
    if (depth > MAX_DEPTH) throw tooDeep(file)
    if (Array.isArray(node)) {
      for (const item of node) visit(item, depth + 1)
      return
    }
    for (const key in node) {
      keys++
      visit(node[key], depth + 1)
    }
  }
  visit(root, 1)
  return keys
}
