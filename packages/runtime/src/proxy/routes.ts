/**
 * Maps each path template to its HTTP methods. `{}` stands for a path parameter, as in `/pets/{}`,
 * and `{**}` for one that spans segments.
 */
export type Routes = Record<string, string[]>

/** Decodes as many times as any server might, so that `%252e` is recognized as a dot. */
function decodeRepeatedly(text: string): string {
  const decode = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))
  let decoded = text
  for (let round = 0; round < 4; round++) decoded = decoded.replace(/%([\da-f]{2})/gi, decode)
  return decoded
}

/** Detects a segment that could lead the target to another path. Tomcat reads `..;` as `..`. */
const isPathTraversal = (segment: string): boolean =>
  /[/\\]|[^ -\uffff]|%[\da-f]{2}|^[. ]+(;|$)/i.test(decodeRepeatedly(segment))

function tryDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Splits a template into decoded text, with a placeholder at each odd index. */
const splitTemplate = (template: string): string[] =>
  // An encoded slash stays encoded, or it would match a real one.
  template.split(/({}|{\*\*})/).map((piece) => tryDecode(piece.replace(/%2f/gi, '%252F')))

/** Lists where a placeholder can end, given where it can start. It takes at least one character. */
function listPlaceholderEnds(path: string, starts: number[], spansSegments: boolean): number[] {
  const startSet = new Set(starts)
  const ends: number[] = []
  let isInside = false
  for (let index = starts[0] ?? path.length; index < path.length; index++) {
    // A target may merge the slashes around an empty segment, which would lead to another path.
    const isAllowed = path[index] !== '/' || (spansSegments && path[index - 1] !== '/')
    isInside = isAllowed && (isInside || startSet.has(index))
    if (isInside) ends.push(index + 1)
  }
  return ends
}

/** Matches a decoded path. Unlike a regular expression, this takes linear time for any path. */
function matchesTemplate(path: string, pieces: string[]): boolean {
  let ends = [0]
  for (const [index, piece] of pieces.entries()) {
    ends =
      index % 2 === 1
        ? listPlaceholderEnds(path, ends, piece === '{**}')
        : ends.filter((end) => path.startsWith(piece, end)).map((end) => end + piece.length)
    if (ends.length === 0) return false
  }
  return ends.includes(path.length)
}

/** Returns a function that lists the spec's methods for a URL path, which is still encoded. */
export function createRouteMatcher(routes: Routes): (path: string) => string[] {
  const templates = Object.entries(routes).map(([template, methods]) => ({
    pieces: splitTemplate(template),
    methods,
  }))
  return (path) => {
    const segments = path.split('/')
    if (segments.some(isPathTraversal)) return []
    const decoded = segments.map(tryDecode).join('/')
    const matches = templates.filter(({ pieces }) => matchesTemplate(decoded, pieces))
    return [...new Set(matches.flatMap(({ methods }) => methods))]
  }
}
