import { getOwn, isObject, type JsonObject } from '../../utils/json.ts'

export type RefObject = JsonObject & { $ref: string }

export const isRef = (value: unknown): value is RefObject =>
  isObject(value) && typeof value.$ref === 'string'

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

const unescaped = (segment: string): string => segment.replaceAll('~1', '/').replaceAll('~0', '~')

export const pointerTo = (path: string[]): string =>
  `#${path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')}`

export const segmentsOf = (fragment: string): string[] => fragment.split('/').slice(1)

/** The keys of a pointer that `pointerTo` made. */
export const parsePointer = (pointer: string): string[] => segmentsOf(pointer).map(unescaped)

export const keyOf = (segment: string): string => unescaped(percentDecoded(segment))

/**
 * Takes one step of a pointer, and gives the key with the number of segments it used. Specs
 * often leave a `%` or a `/` in a key unescaped, so those readings are tried too.
 */
export function step(holder: unknown, segments: string[]): [key: string, used: number] | undefined {
  const [first = ''] = segments
  if (segments.length > 0 && !/[%~]/.test(first) && getOwn(holder, first) !== undefined)
    return [first, 1]
  for (let used = 1; used <= segments.length; used++) {
    const written = segments.slice(0, used).join('/')
    const key = [keyOf(written), unescaped(written), written].find(
      (candidate) => getOwn(holder, candidate) !== undefined,
    )
    if (key !== undefined) return [key, used]
  }
  return undefined
}

export interface Descent {
  value: unknown
  holder: unknown
  path: string[]
  /** The segments that could not be followed from `value`. */
  rest: string[]
}

export function descend(start: unknown, segments: string[], path: string[] = []): Descent {
  const descent: Descent = { value: start, holder: undefined, path: [...path], rest: segments }
  for (let next = step(start, segments); next; next = step(descent.value, descent.rest)) {
    const [key, used] = next
    descent.holder = descent.value
    descent.value = getOwn(descent.value, key)
    descent.path.push(key)
    descent.rest = descent.rest.slice(used)
  }
  return descent
}
