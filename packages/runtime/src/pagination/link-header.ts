// Reads the Link header: https://www.rfc-editor.org/rfc/rfc8288#section-3

interface Link {
  target: string
  /** The names are in lower case. */
  parameters: Map<string, string>
}

/**
 * Matches a `<target>`, a `; name=value` or the comma that ends a link. Each closing delimiter is
 * optional, so a match that has begun never fails, and a broken header is read in linear time.
 */
const TOKEN = /<([^>]*)>?|;([^=;,]*)(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|,/gs

function parseLinks(header: string): Link[] {
  const links: Link[] = []
  let current: Link | undefined
  for (const [, target, rawName, quoted, token = ''] of header.matchAll(TOKEN)) {
    if (target !== undefined) {
      current = { target, parameters: new Map() }
      links.push(current)
    } else if (rawName === undefined) {
      current = undefined
    } else if (current) {
      const name = rawName.trim().toLowerCase()
      const value = quoted?.replace(/\\(.)/gs, '$1') ?? token.trim()
      // Only the first `rel` of a link counts.
      if (!current.parameters.has(name)) current.parameters.set(name, value)
    }
  }
  return links
}

/** A link with an `anchor` is about the resource at that URL, which is rarely the page itself. */
function isAboutPage({ parameters }: Link, pageUrl: string): boolean {
  const anchor = parameters.get('anchor')
  try {
    return !anchor || new URL(anchor, pageUrl).href === pageUrl
  } catch {
    return false
  }
}

const isNext = ({ parameters }: Link): boolean =>
  /(^|\s)next(\s|$)/i.test(parameters.get('rel') ?? '')

/** Returns the `rel="next"` URL in the Link header of the page at `pageUrl`, or else null. */
export const findNextLink = (header: string, pageUrl: string): string | null =>
  parseLinks(header).find((link) => isNext(link) && isAboutPage(link, pageUrl))?.target ?? null
