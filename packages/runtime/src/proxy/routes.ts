/** The methods of each path, in which `{}` stands for a value. */
export type Routes = Record<string, string[]>

/** Decodes as often as any server might, so that `%252e` is seen as the dot it may become. */
function decodeRepeatedly(text: string): string {
  const decode = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))
  let decoded = text
  for (let round = 0; round < 4; round++) decoded = decoded.replace(/%([\da-f]{2})/gi, decode)
  return decoded
}

/** A segment that the target could take for a way to another path. Tomcat reads `..;` as `..`. */
const isPathTraversal = (segment: string): boolean =>
  /[/\\]|[^ -\uffff]|%[\da-f]{2}|^[. ]+(;|$)/i.test(decodeRepeatedly(segment))

function tryDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** `fixed` is the text around a segment's placeholders, each of which takes at least a character. */
function matchesSegment(segment: string, fixed: string[]): boolean {
  const [first = '', ...rest] = fixed
  const last = rest.pop()
  if (last === undefined) return segment === first
  let end = first.length
  for (const text of rest) {
    const start = segment.indexOf(text, end + 1)
    if (start < 0) return false
    end = start + text.length
  }
  return segment.startsWith(first) && segment.endsWith(last) && end < segment.length - last.length
}

/** Gives a function from a URL's path, still encoded, to the methods that the spec has for it. */
export function createRouteMatcher(routes: Routes): (path: string) => string[] {
  const templates = Object.entries(routes).map(([template, methods]) => {
    const segments = template.split('/').map((segment) => segment.split('{}').map(tryDecode))
    return { segments, methods }
  })
  return (path) => {
    const rawSegments = path.split('/')
    if (rawSegments.some(isPathTraversal)) return []
    const segments = rawSegments.map(tryDecode)
    const matches = templates.filter(
      (template) =>
        template.segments.length === segments.length &&
        template.segments.every((fixed, index) => matchesSegment(segments[index] as string, fixed)),
    )
    return [...new Set(matches.flatMap(({ methods }) => methods))]
  }
}
