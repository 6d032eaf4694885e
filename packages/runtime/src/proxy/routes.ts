/** Maps each path template to its HTTP methods. `{}` stands for a path parameter: `/pets/{}`. */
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

/**
 * Matches a path segment against a template's segment. `literals` are the strings around the
 * template's placeholders, and each placeholder must match at least one character.
 */
function matchesSegment(segment: string, literals: string[]): boolean {
  const [first = '', ...rest] = literals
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

/** Returns a function that lists the spec's methods for a URL path, which is still encoded. */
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
        template.segments.every((literals, index) =>
          matchesSegment(segments[index] as string, literals),
        ),
    )
    return [...new Set(matches.flatMap(({ methods }) => methods))]
  }
}
