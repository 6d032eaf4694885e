import { getOwn, isContainer } from '../../utils/json.ts'
import { recordSpelling, SpelledScalar } from './spelling.ts'

/** Finds the numbers that may be spelled unusually. It also matches inside strings. */
const SUSPECT_NUMBER = /[:,[]\s*(-?\d(?:\d*[.eE][\d.eE+-]+|\d{15,})|-0)/g
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

const isUnusual = (token: string): boolean => String(Number(token)) !== token

function listUnusualValues(text: string): Set<number> {
  const tokens = Array.from(text.matchAll(SUSPECT_NUMBER), ([, token = '']) => token)
  return new Set(tokens.filter(isUnusual).map(Number))
}

/** Walks a value beside its twin, in which each unusual number is a string. */
function recordFromTwin(node: unknown, twin: unknown): void {
  if (!isContainer(node) || !isContainer(twin)) return
  for (const [key, text] of Object.entries(twin)) {
    const value = getOwn(node, key)
    if (typeof text !== 'string') recordFromTwin(value, text)
    else if (typeof value === 'number' && Number(text) === value) {
      recordSpelling(node, key, new SpelledScalar(value, text))
    }
  }
}

/**
 * Creates a function that records the spelling of a JSON text's numbers. `JSON.parse` does not
 * report it, so the text is parsed again, but only if the wanted number has an unusual spelling.
 */
export function createSpellingRecorder(text: string, root: unknown): (wanted: number) => void {
  let unusualValues: Set<number> | undefined
  return (wanted) => {
    unusualValues ??= listUnusualValues(text)
    if (!unusualValues.has(wanted)) return
    unusualValues.clear()
    const quoted = text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') || !isUnusual(token) ? token : `"${token}"`,
    )
    recordFromTwin(root, JSON.parse(quoted))
  }
}
