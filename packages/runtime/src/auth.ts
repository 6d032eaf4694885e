import type { ClientConfig, InternalClient, Middleware } from './client.js'
import type { Security } from './descriptor.js'
import { ApiError } from './error.js'
import { send } from './send.js'
import { own, percentEncode } from './values.js'

/** A value, or a function that is asked for one before each request. Null sends nothing. */
export type Credential<Value = string> = Maybe<Value> | (() => Maybe<Value> | Promise<Maybe<Value>>)

type Maybe<Value> = Value | null | undefined

export interface Login {
  username: string
  password: string
}

/** Puts a credential into the headers, or gives the query pair for it. */
type Scheme = (value: never, headers: Headers) => [name: string, value: string] | undefined

/** A header that the call or a middleware has set is left as it is. */
export const inHeader =
  (name: string, prefix = '') =>
  (value: string, headers: Headers): undefined => {
    try {
      if (!headers.has(name)) headers.set(name, prefix + value)
    } catch {
      // fetch's own error would quote it.
      throw new TypeError(
        `The credential for the ${name} header has a character that no header may have.`,
      )
    }
  }

export const bearer: Scheme = (token: string, headers) =>
  inHeader('authorization', 'Bearer ')(token, headers)

export const basic: Scheme = ({ username, password }: Login, headers) => {
  const bytes = new TextEncoder().encode(`${username}:${password}`)
  return inHeader('authorization', 'Basic ')(btoa(String.fromCharCode(...bytes)), headers)
}

export const inQuery =
  (name: string): Scheme =>
  (value: string) => [name, value]

/** A browser ignores this, and sends the cookies that it holds. */
export const inCookie =
  (name: string): Scheme =>
  (value: string, headers) => {
    const pair = `${name}=${value.replace(/[^!#-+\--:<-[\]-~]/gu, percentEncode)}`
    headers.set('cookie', [headers.get('cookie'), pair].filter(Boolean).join('; '))
    return undefined
  }

/** Each alternative's schemes are needed together. They are by the names that `auth` has. */
type Alternatives = Record<string, Scheme>[]

/** The first alternative that is complete. Failing that the fullest, since a browser may hold the rest. */
async function chosen(
  alternatives: Alternatives,
  auth: ClientConfig<object>['auth'],
): Promise<[Scheme, unknown][]> {
  const values = new Map<string, unknown>()
  let fullest: [Scheme, unknown][] = []
  for (const schemes of alternatives) {
    const found: [Scheme, unknown][] = []
    for (const [name, scheme] of Object.entries(schemes)) {
      const given = own(auth as Record<string, unknown> | undefined, name)
      if (!values.has(name)) values.set(name, await (typeof given === 'function' ? given() : given))
      if (values.get(name)) found.push([scheme, values.get(name)])
    }
    if (found.length === Object.keys(schemes).length) return found
    if (found.length > fullest.length) fullest = found
  }
  return fullest
}

async function withPairs(request: Request, pairs: [string, string][]): Promise<Request> {
  const url = new URL(request.url)
  const added = pairs
    .filter(([name]) => !url.searchParams.has(name))
    .map((pair) => pair.map(percentEncode).join('='))
  url.search = [url.search.slice(1), ...added].filter(Boolean).join('&')
  const {
    method,
    headers,
    signal,
    credentials,
    cache,
    mode,
    redirect,
    keepalive,
    integrity,
    referrerPolicy,
  } = request
  // A body cannot move to another address as a stream, which not every browser can send.
  const bytes = await request.arrayBuffer()
  const body = bytes.byteLength > 0 ? bytes : null
  return new Request(url, {
    method,
    headers,
    signal,
    credentials,
    cache,
    mode,
    redirect,
    keepalive,
    integrity,
    referrerPolicy,
    body,
  })
}

const textsOf = (value: unknown): string[] => {
  const text = typeof value === 'string' ? value : (value as Login).password
  return text ? [text, percentEncode(text)] : []
}

export function security(alternatives: Alternatives): Security {
  async function sign(
    request: Request,
    client: InternalClient,
    secrets: string[] = [],
  ): Promise<Request> {
    const credentials = await chosen(alternatives, client.state().config.auth)
    if (credentials.length === 0) return request
    secrets.push(...credentials.flatMap(([, value]) => textsOf(value)))
    // A copy, so that a middleware which sends its request again gets fresh credentials.
    const signed = new Request(request)
    const pairs = credentials
      .map(([scheme, value]) => scheme(value as never, signed.headers))
      .filter((pair) => pair !== undefined)
    return pairs.length > 0 ? withPairs(signed, pairs) : signed
  }

  return {
    sign,
    async send(descriptor, client, input, options) {
      const secrets: string[] = []
      // Innermost, so that no middleware sees a credential, and a replay gets the newest.
      const run: Middleware = async (request, next) => next(await sign(request, client, secrets))
      const state = () => ({
        ...client.state(),
        middleware: [...client.state().middleware, { run }],
      })
      try {
        return await send(descriptor, { ...client, state }, input, options)
      } catch (error) {
        // The message quotes the server, which may quote the request.
        for (const secret of error instanceof ApiError ? secrets : [])
          hide(secret, error as ApiError)
        throw error
      }
    },
  }
}

function hide(secret: string, error: Error): void {
  error.message = error.message.replaceAll(secret, '***')
  error.stack &&= error.stack.replaceAll(secret, '***')
}
