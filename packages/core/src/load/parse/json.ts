import type { GenerationError } from '../../diagnostics/error.ts'
import { checkLimits, createTooDeepError, MAX_DEPTH } from '../limits.ts'
import type { ParseResult, StructureListener } from '../source.ts'
import { createSpellingRecorder } from './json-spelling.ts'
import { createSyntaxError } from './syntax-error.ts'

async function scanJson(text: string, listener: StructureListener): Promise<void> {
  const { visit } = await import('jsonc-parser')
  // Each entry is the next index of an open array, or undefined for an open object.
  const indexes: (number | undefined)[] = []
  const reportArrayItem = (offset: number): void => {
    const index = indexes.at(-1)
    if (index === undefined) return
    indexes[indexes.length - 1] = index + 1
    listener.entry(String(index), offset)
  }
  const open = (offset: number, firstIndex?: number): void => {
    reportArrayItem(offset)
    indexes.push(firstIndex)
    listener.open()
  }
  const close = (): void => {
    indexes.pop()
    listener.close()
  }
  visit(text, {
    onObjectBegin: (offset) => open(offset),
    onArrayBegin: (offset) => open(offset, 0),
    onObjectProperty: (key, offset) => listener.entry(key, offset),
    onLiteralValue: (_, offset) => reportArrayItem(offset),
    onObjectEnd: close,
    onArrayEnd: close,
  })
}

/**
 * Counts the quotes that are followed by a colon, which is an upper bound on the number of keys.
 */
function countPossibleKeys(text: string): number {
  const keyEnd = /(?<!(?<!\\)\\)"\s*:/g
  let count = 0
  while (keyEnd.test(text)) count++
  return count
}

/** Returns undefined when the text is not valid JSON. */
export function parseJson(file: string, text: string): ParseResult | undefined {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    return undefined
  }
  const keyCount = checkLimits(file, value, Number.POSITIVE_INFINITY)
  return {
    value,
    scanStructure: (listener) => scanJson(text, listener),
    mayHaveDuplicateKeys: () => countPossibleKeys(text) > keyCount,
    recordSpellings: createSpellingRecorder(text, value),
  }
}

/**
 * Parses invalid JSON again to locate the error, because `JSON.parse` does not always report a
 * position.
 */
export async function findJsonSyntaxError(file: string, text: string): Promise<GenerationError> {
  const { visit, printParseErrorCode } = await import('jsonc-parser')
  const createErrorAt = (reason: string, offset: number): GenerationError =>
    createSyntaxError('JSON', reason, file, text, offset)
  let depth = 0
  const open = (): void => {
    if (++depth > MAX_DEPTH) throw createTooDeepError(file)
  }
  const close = (): void => void depth--
  const onError = (code: number, offset: number): never => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
    throw createErrorAt(words.toLowerCase(), offset)
  }
  try {
    const depthHandlers = {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
    }
    visit(text, { ...depthHandlers, onError }, { disallowComments: true })
  } catch (error) {
    return error as GenerationError
  }
  return createErrorAt('unexpected character', 0)
}
