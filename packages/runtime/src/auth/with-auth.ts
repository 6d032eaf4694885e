import type { ClientDefaults, InternalClient, Middleware } from '../http/client.js'
import type { Descriptor, Scheme } from '../http/descriptor.js'
import { copyRequest, moveRequest } from '../http/request-copies.js'
import { type send, sendWithSettings } from '../http/send.js'
import { raceWithSignal } from '../utils/abort.js'
import type { Values } from '../utils/values.js'
import { getOwn } from '../utils/values.js'
import { sendWithinOrigin } from './redirects.js'
import { applyCredential, encodeLogin, type Login } from './schemes.js'
import { hideSecrets } from './secrets.js'

export type { Login }

/**
 * The credential for a security scheme: a value, or a function that returns one. The function is
 * called before each request, and may be async. `null`, `undefined` and `''` send nothing.
 */
export type Credential<Value = string> = Maybe<Value> | (() => Maybe<Value> | Promise<Maybe<Value>>)

export type Maybe<Value> = Value | null | undefined

interface ResolvedCredential {
  scheme: Scheme
  value: string | Login
}

/** The credentials sent for each response. `refreshAuth` uses them to detect a new login. */
export const secretsByResponse: WeakMap<Response, string[]> = /*#__PURE__*/ new WeakMap()

/**
 * Returns the credentials of the first security requirement that is fully met. If none is, it
 * returns those of the most complete one, because a browser may hold the rest in cookies.
 */
async function resolveCredentials(
  { auth: alternatives = [] }: Descriptor,
  client: InternalClient,
): Promise<ResolvedCredential[]> {
  const auth = client.state().config.auth as Values | undefined
  const values = new Map<string, Maybe<ResolvedCredential['value']>>()
  let mostComplete: ResolvedCredential[] = []
  for (const schemes of alternatives) {
    const found: ResolvedCredential[] = []
    for (const [name, scheme] of Object.entries(schemes)) {
      const credential = getOwn(auth, name)
      if (!values.has(name)) {
        values.set(name, await (typeof credential === 'function' ? credential() : credential))
      }
      const value = values.get(name)
      if (value) found.push({ scheme, value })
    }
    if (found.length === Object.keys(schemes).length) return found
    if (found.length > mostComplete.length) mostComplete = found
  }
  return mostComplete
}

/** Returns the strings to mask. Some APIs take their key as a user name with no password. */
const listSecrets = ({ value }: ResolvedCredential): string[] =>
  typeof value === 'object' ? [value.password || value.username, encodeLogin(value)] : [`${value}`]

/** Signs a copy, so that a middleware never finds a credential in the request that it passed on. */
async function copyWithCredentials(
  request: Request,
  credentials: ResolvedCredential[],
): Promise<Request> {
  if (credentials.length === 0) return request
  const headers = new Headers(request.headers)
  const target = { headers, url: request.url }
  for (const { scheme, value } of credentials) applyCredential(scheme, value, target)
  if (target.url === request.url) return copyRequest(request, { headers })
  return moveRequest(request, target.url, headers)
}

/** Keeps each original alive, because Node stops forwarding its abort once it is collected. */
const originals = /*#__PURE__*/ new WeakMap<Request, Request>()

const sign: NonNullable<ClientDefaults['sign']> = async (descriptor, client, request) => {
  const copy = await copyWithCredentials(request, await resolveCredentials(descriptor, client))
  originals.set(copy, request)
  return copy
}

const sendSigned: typeof send = async (descriptor, client, input, options) => {
  if (!descriptor.auth) return sendWithSettings(descriptor, client, input, options)
  const allSecrets: string[] = []
  // This runs last, so no other middleware sees a credential, and a retry gets the newest one.
  const run: Middleware = async (request, next) => {
    const credentials = await raceWithSignal(resolveCredentials(descriptor, client), request.signal)
    const secrets = credentials.flatMap(listSecrets)
    allSecrets.push(...secrets)
    const signed = await copyWithCredentials(request, credentials)
    const response = await sendWithinOrigin(descriptor, signed, next)
    secretsByResponse.set(response, secrets)
    return response
  }
  const state = () => {
    const { config, middleware } = client.state()
    return { config, middleware: [...middleware, { run }] }
  }
  try {
    return await sendWithSettings(descriptor, { ...client, state }, input, options)
  } catch (error) {
    hideSecrets(error, allSecrets)
    throw error
  }
}

/**
 * Enables credentials for all clients of an API, in place of `withSettings`, and returns its second
 * argument. It wraps the `client` and `createClient` exports. An app that imports neither cannot
 * have set `auth`, so its bundler drops this code.
 */
export function withAuth<ClientOrFactory>(
  defaults: ClientDefaults,
  clientOrFactory: ClientOrFactory,
): ClientOrFactory {
  Object.assign(defaults, { send: sendSigned, sign })
  return clientOrFactory
}
