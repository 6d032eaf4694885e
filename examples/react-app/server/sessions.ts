import { randomUUID } from 'node:crypto'
import { type Call, HttpError, type Routes, readJsonBody } from './router.ts'

/** Tokens expire quickly, so that you can soon see a refresh in the network panel. */
const TOKEN_MS = 60_000

const getSessionCookie = ({ request }: Call): string =>
  /\bsession=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? ''

/** Adds the login routes, and makes the given routes require a token. */
export function withSessions(routes: Routes): Routes {
  const cookies = new Set<string>()
  const tokens = new Map<string, { cookie: string; expires: number }>()

  function createToken(cookie: string): { token: string } {
    const token = randomUUID()
    tokens.set(token, { cookie, expires: Date.now() + TOKEN_MS })
    return { token }
  }

  const requireToken =
    (handle: Routes[string]): Routes[string] =>
    (call) => {
      const found = tokens.get(call.request.headers.authorization?.replace('Bearer ', '') ?? '')
      if (found && found.expires > Date.now() && cookies.has(found.cookie)) return handle(call)
      throw new HttpError(401, 'The token is not valid.')
    }

  return {
    ...Object.fromEntries(
      Object.entries(routes).map(([name, handle]) => [name, requireToken(handle)]),
    ),

    'POST /session': async ({ request }) => {
      const { username, password } = Object(await readJsonBody(request))
      if (username !== 'demo' || password !== 'demo') throw new HttpError(401, 'Wrong login.')
      const cookie = randomUUID()
      cookies.add(cookie)
      const headers = { 'set-cookie': `session=${cookie}; HttpOnly; SameSite=Strict` }
      return { status: 200, headers, body: createToken(cookie) }
    },

    'POST /session/refresh': (call) => {
      if (!cookies.has(getSessionCookie(call))) throw new HttpError(401, 'Log in again.')
      return { status: 200, body: createToken(getSessionCookie(call)) }
    },

    'DELETE /session': (call) => {
      cookies.delete(getSessionCookie(call))
      return { status: 204 }
    },
  }
}
