import { createError, type GenerationError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { isContainer } from '../utils/json.ts'

export const MAX_BYTES: number = 128 * 1024 * 1024
export const MAX_DEPTH = 500

/** Aliases may expand a YAML file to this many values, plus one for each character in the file. */
export const ALIAS_ALLOWANCE = 2_000_000

/** The size limit for a document that has no source text to measure it against. */
export const MAX_INLINE_VALUES: number = 25 * ALIAS_ALLOWANCE

export const createFileTooLargeError = (file: string): GenerationError =>
  createError(
    'too-large',
    `${toDisplayPath(file)} is larger than 128 MB.`,
    'Split it into several APIs.',
  )

export const createTooDeepError = (file: string): GenerationError =>
  createError(
    'too-large',
    `${toDisplayPath(file)} nests deeper than ${MAX_DEPTH} levels, or has a value that contains itself.`,
    'Move the nested part to components and use $ref.',
  )

export const createTooManyAliasesError = (file: string): GenerationError =>
  createError(
    'too-large',
    `The aliases in ${toDisplayPath(file)} expand to millions of values.`,
    'Use $ref for the parts that repeat.',
  )

/**
 * Throws if a value is too deep or too large, so that later stages can recurse without guards.
 * Returns the number of object keys in the value.
 */
export function checkLimits(file: string, root: unknown, maxValues: number): number {
  let valueCount = 0
  let keyCount = 0
  const visit = (node: unknown, depth: number): void => {
    if (++valueCount > maxValues) throw createTooManyAliasesError(file)
    if (!isContainer(node)) return
    if (depth > MAX_DEPTH) throw createTooDeepError(file)
    if (Array.isArray(node)) {
      for (const item of node) visit(item, depth + 1)
      return
    }
    for (const key in node) {
      keyCount++
      visit(node[key], depth + 1)
    }
  }
  visit(root, 1)
  return keyCount
}
