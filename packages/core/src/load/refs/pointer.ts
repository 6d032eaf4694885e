import { getOwn, isObject, type JsonObject } from '../../utils/json.ts'

/** The number of other references that one pointer may pass through. This stops loops. */
export const MAX_CROSSINGS = 100

export type RefObject = JsonObject & { $ref: string }

export const isRef = (value: unknown): value is RefObject =>
  isObject(value) && typeof value.$ref === 'string'

/** Decodes percent escapes. Returns the string unchanged when it is not validly encoded. */
export function decodePercentEscapes(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

const unescapeSegment = (segment: string): string =>
  segment.replaceAll('~1', '/').replaceAll('~0', '~')

/** Formats keys as a JSON pointer: `['paths', '/pets']` becomes `#/paths/~1pets`. */
export const formatPointer = (path: string[]): string =>
  `#${path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')}`

/** A `$ref` is a URI, so a literal `%` in a key must be escaped. */
export const toLocalRef = (path: string[]): string => formatPointer(path).replaceAll('%', '%25')

/** Splits a reference at its first `#`. */
export function splitRef(ref: string): [uri: string, fragment: string] {
  const [, uri = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(ref) ?? []
  return [uri, fragment]
}

/** Returns the name in a reference such as `tree.json#node`, or undefined for a pointer. */
export function getAnchorName(ref: string): string | undefined {
  const [, fragment] = splitRef(ref)
  return fragment && !fragment.startsWith('/') ? decodePercentEscapes(fragment) : undefined
}

/** Splits a pointer into its segments, which are still escaped. */
export const splitPointer = (fragment: string): string[] => fragment.split('/').slice(1)

/** Returns the keys of a pointer that `formatPointer` created. */
export const parsePointer = (pointer: string): string[] =>
  splitPointer(pointer).map(unescapeSegment)

/** Converts a segment of a `$ref` to a key: `~1pets~1%7Bid%7D` becomes `/pets/{id}`. */
export const decodeSegment = (segment: string): string =>
  unescapeSegment(decodePercentEscapes(segment))

/**
 * Finds the key of `parent` that the next segments name, and returns it with the number of segments
 * consumed. Specs often leave a `%` or a `/` in a key unescaped, so those forms are tried too.
 */
function matchNextKey(
  parent: unknown,
  segments: string[],
): [key: string, segmentCount: number] | undefined {
  const [first = ''] = segments
  if (segments.length > 0 && !/[%~]/.test(first) && getOwn(parent, first) !== undefined) {
    return [first, 1]
  }
  for (let segmentCount = 1; segmentCount <= segments.length; segmentCount++) {
    const rawKey = segments.slice(0, segmentCount).join('/')
    const key = [decodeSegment(rawKey), unescapeSegment(rawKey), rawKey].find(
      (candidate) => getOwn(parent, candidate) !== undefined,
    )
    if (key !== undefined) return [key, segmentCount]
  }
  return undefined
}

/** How far a pointer could be followed. */
export interface PointerWalk {
  /** The last value that was reached. */
  value: unknown
  /** The object or array that contains `value`. */
  parent: unknown
  /** The keys that lead to `value`. */
  path: string[]
  /** The segments that could not be followed from `value`. Empty when the target was found. */
  rest: string[]
}

/** Follows segments from `start` as far as they exist. `path` is the path of `start` itself. */
export function walkPointer(start: unknown, segments: string[], path: string[] = []): PointerWalk {
  const walk: PointerWalk = { value: start, parent: undefined, path: [...path], rest: segments }
  for (let next = matchNextKey(start, segments); next; next = matchNextKey(walk.value, walk.rest)) {
    const [key, segmentCount] = next
    walk.parent = walk.value
    walk.value = getOwn(walk.value, key)
    walk.path.push(key)
    walk.rest = walk.rest.slice(segmentCount)
  }
  return walk
}
