/** These apply to one connection only: https://www.rfc-editor.org/rfc/rfc9110#name-connection */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/

/** Next.js acts on these headers, so neither the visitor nor the target may set them. */
const FRAMEWORK_INTERNAL = /^x-(middleware|nextjs|invoke|matched|accel)-/

/** These headers could make the target see a different host, path or method than was allowed. */
const REROUTING =
  /^(host|expect|forwarded|x-forwarded-(?!for$).*|x-(original|rewrite)-ur[il]|x-(http-)?method(-override)?)$/

/** Copies the headers that may pass through the proxy, except those that match `dropped`. */
function copyEndToEndHeaders(headers: Headers, dropped?: RegExp): Headers {
  const connectionHeaders = (headers.get('connection') ?? '').toLowerCase().split(/\s*,\s*/)
  const kept = new Headers()
  headers.forEach((value, name) => {
    const isDropped = HOP_BY_HOP.test(name) || FRAMEWORK_INTERNAL.test(name) || dropped?.test(name)
    if (!isDropped && !connectionHeaders.includes(name)) kept.append(name, value)
  })
  return kept
}

/** Decodes a cookie's value. Returns undefined unless the result is a valid token for a header. */
function parseToken(cookieValue: string): string | undefined {
  try {
    return /^[!-~]+$/.exec(decodeURIComponent(cookieValue.replace(/^"(.*)"$/, '$1')))?.[0]
  } catch {
    return undefined
  }
}

/** Builds the headers for the target, and turns the session cookie into a bearer token. */
export function buildRequestHeaders(
  { headers: incomingHeaders }: Request,
  cookie: string | undefined,
): Headers {
  const headers = copyEndToEndHeaders(incomingHeaders, REROUTING)
  // fetch would decompress the response, and the app's server compresses it again anyway.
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

/** Builds the headers for the visitor from the target's response. */
export function buildResponseHeaders(response: Response, cookie: string | undefined): Headers {
  const isDecompressed = /gzip|deflate|br|zstd/.test(response.headers.get('content-encoding') ?? '')
  const headers = copyEndToEndHeaders(
    response.headers,
    isDecompressed ? /^content-(encoding|length)$/ : undefined,
  )
  if (cookie) {
    // A shared cache sees no Authorization header, so it could serve this to another visitor.
    headers.append('vary', 'Cookie')
    // The target's CORS permission was not meant for requests that the proxy's cookie authorizes.
    headers.delete('access-control-allow-credentials')
  }
  return headers
}

/**
 * Detects a request from another origin. A browser always sends Sec-Fetch-Site or Origin with a
 * write. Other clients are allowed, because they have no visitor's cookie to misuse.
 */
export function isCrossSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  const origin = headers.get('origin')
  const host = headers.get('x-forwarded-host') ?? headers.get('host') ?? new URL(url).host
  return origin !== null && origin.replace(/^https?:\/\//, '') !== host
}
