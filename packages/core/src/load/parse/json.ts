import type { GenerationError } from '../../diagnostics/error.ts'
import { checkLimits, MAX_DEPTH, tooDeep } from '../limits.ts'
import type { Outline, Parsed } from '../source.ts'
import { syntaxFault } from './syntax-error.ts'

async function outlineJson(text: string, listener: Outline): Promise<void> {
  const { visit } = await import('jsonc-parser')
  // The next index of each open list, or undefined for an object.
  const indexes: (number | undefined)[] = []
  const value = (offset: number): void => {
    const index = indexes.at(-1)
    if (index === undefined) return
    indexes[indexes.length - 1] = index + 1
    listener.member(String(index), offset)
  }
  const open = (offset: number, firstIndex?: number): void => {
    value(offset)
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
    onObjectProperty: (key, offset) => listener.member(key, offset),
    onLiteralValue: (_, offset) => value(offset),
    onObjectEnd: close,
    onArrayEnd: close,
  })
}

/** Counts the quotes that a colon follows, which is at least the number of keys written. */
function keysWritten(text: string): number {
  const keyEnd = /(?<!(?<!\\)\\)"\s*:/g
  let count = 0
  while (keyEnd.test(text)) count++
  return count
}

/** Gives undefined for a text that is not JSON. */
export function parseJson(file: string, text: string): Parsed | undefined {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    return undefined
  }
  const keys = checkLimits(file, value, Number.POSITIVE_INFINITY)
  return {
    value,
    outline: (listener) => outlineJson(text, listener),
    mayRepeatKeys: () => keysWritten(text) > keys,
  }
}

/** `JSON.parse` does not give a position for every fault, so the text is read again. */
export async function jsonFault(file: string, text: string): Promise<GenerationError> {
  const { visit, printParseErrorCode } = await import('jsonc-parser')
  const faultAt = (reason: string, offset: number): GenerationError =>
    syntaxFault('JSON', reason, file, text, offset)
  let depth = 0
  const open = (): void => {
    if (++depth > MAX_DEPTH) throw tooDeep(file)
  }
  const close = (): void => void depth--
  const onError = (code: number, offset: number): never => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&')
    throw faultAt(words.toLowerCase(), offset)
  }
  try {
    const nesting = {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
    }
    visit(text, { ...nesting, onError }, { disallowComments: true })
  } catch (error) {
    return error as GenerationError
  }
  return faultAt('unexpected character', 0)
}
