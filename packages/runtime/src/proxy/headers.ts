/** https://www.rfc-editor.org/rfc/rfc9110#name-connection */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/

/** Next acts on these, so they belong to neither the visitor nor the target. */
const FRAMEWORK_INTERNAL = /^x-(middleware|nextjs|invoke|matched|accel)-/

/** These could make the target see another host, path or method than the one that was allowed. */
const REROUTING =
  /^(host|expect|forwarded|x-forwarded-(?!for$).*|x-(original|rewrite)-ur[il]|x-(http-)?method(-override)?)$/

function copyEndToEndHeaders(headers: Headers, dropped?: RegExp): Headers {
  const connectionHeaders = (headers.get('connection') ?? '').toLowerCase().split(/\s*,\s*/)
  const kept = new Headers()
  headers.forEach((value, name) => {
    const isDropped = HOP_BY_HOP.test(name) || FRAMEWORK_INTERNAL.test(name) || dropped?.test(name)
    if (!isDropped && !connectionHeaders.includes(name)) kept.append(name, value)
  })
  return kept
}

function parseToken(cookieValue: string): string | undefined {
  try {
    return /^[!-~]+$/.exec(decodeURIComponent(cookieValue.replace(/^"(.*)"$/, '$1')))?.[0]
  } catch {
    return undefined
  }
}

export function buildRequestHeaders(
  { headers: incomingHeaders }: Request,
  cookie: string | undefined,
): Headers {
  const headers = copyEndToEndHeaders(incomingHeaders, REROUTING)
  // fetch would unpack a compressed reply, and the app's own server packs it again anyway.
  headers.set('accept-encoding', 'identity')
  if (!cookie) return headers

  const pairs = (headers.get('cookie') ?? '').split(/;\s*/).filter(Boolean)
  const isSession = (pair: string) => pair.startsWith(`${cookie}=`)
  const token = parseToken(pairs.find(isSession)?.slice(cookie.length + 1) ?? '')
  if (token) headers.set('authorization', `Bearer ${token}`)
  const others = pairs.filter((pair) => !isSession(pair))
  if (others.length > 0) headers.set('cookie', others.join('; '))
  else headers.delete('cookie')
  return headers
}

export function buildResponseHeaders(response: Response, cookie: string | undefined): Headers {
  const isDecompressed = /gzip|deflate|br|zstd/.test(response.headers.get('content-encoding') ?? '')
  const headers = copyEndToEndHeaders(
    response.headers,
    isDecompressed ? /^content-(encoding|length)$/ : undefined,
  )
  if (cookie) {
    // A shared cache sees no Authorization header, and would give one visitor's reply to the next.
    headers.append('vary', 'Cookie')
    // The target's leave to read across origins was not meant for calls that a cookie signs.
    headers.delete('access-control-allow-credentials')
  }
  return headers
}

/** A browser always sends one of the two headers. Any other caller has no cookie to be misused. */
export function isCrossSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  const origin = headers.get('origin')
  const host = headers.get('x-forwarded-host') ?? headers.get('host') ?? new URL(url).host
  return origin !== null && origin.replace(/^https?:\/\//, '') !== host
}
