import { randomUUID } from 'node:crypto'
import { type Call, jsonBody, Refusal, type Routes } from './router.ts'

/** Short, so that a refresh is soon to be seen in the network panel. */
const TOKEN_MS = 60_000

const cookieOf = ({ request }: Call): string =>
  /\bsession=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? ''

/** Adds the routes of logging in, and makes the given ones ask for a token. */
export function withSessions(routes: Routes): Routes {
  const cookies = new Set<string>()
  const tokens = new Map<string, { cookie: string; expires: number }>()

  function newToken(cookie: string): { token: string } {
    const token = randomUUID()
    tokens.set(token, { cookie, expires: Date.now() + TOKEN_MS })
    return { token }
  }

  const guarded =
    (handle: Routes[string]): Routes[string] =>
    (call) => {
      const found = tokens.get(call.request.headers.authorization?.replace('Bearer ', '') ?? '')
      if (found && found.expires > Date.now() && cookies.has(found.cookie)) return handle(call)
      throw new Refusal(401, 'The token is not valid.')
    }

  return {
    ...Object.fromEntries(Object.entries(routes).map(([name, handle]) => [name, guarded(handle)])),

    'POST /session': async ({ request }) => {
      const { username, password } = Object(await jsonBody(request))
      if (username !== 'demo' || password !== 'demo') throw new Refusal(401, 'Wrong login.')
      const cookie = randomUUID()
      cookies.add(cookie)
      const headers = { 'set-cookie': `session=${cookie}; HttpOnly; SameSite=Strict` }
      return { status: 200, headers, body: newToken(cookie) }
    },

    'POST /session/refresh': (call) => {
      if (!cookies.has(cookieOf(call))) throw new Refusal(401, 'Log in again.')
      return { status: 200, body: newToken(cookieOf(call)) }
    },

    'DELETE /session': (call) => {
      cookies.delete(cookieOf(call))
      return { status: 204 }
    },
  }
}
