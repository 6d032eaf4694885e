// Takes each mock response from the wire through the client and its Zod schema, and back to the
// wire through an MSW override. Nothing is sent over the network.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/**
 * @typedef {object} Route
 * @property {string} name
 * @property {string} method
 * @property {string} path
 * @property {Record<string, string>} [segments]
 * @property {Record<string, unknown>} [errors]
 * @property {object} [graphql]
 */
/** @typedef {{ run(call: object): Promise<{ response?: Response } | null> }} Handler */
/** @typedef {{ data?: unknown, error?: { kind: string, message: string, body: unknown } }} Result */
/** @typedef {{ descriptor: object, safe(): Promise<Result> }} Operation */

const ORIGIN = 'http://localhost'

const PLACEHOLDER = /{([^}]+)}/g

/** @type {(route: Route) => Record<string, string>} */
const createPathValues = ({ path, segments }) =>
  Object.fromEntries(
    [...path.matchAll(PLACEHOLDER)].map(([, name = '']) => [
      name,
      segments?.[name]?.replace(/\*+/g, '1') ?? '1',
    ]),
  )

/** @param {Route} route */
function createRequest(route) {
  const { method, path, graphql } = route
  const values = createPathValues(route)
  const url = ORIGIN + path.replace(PLACEHOLDER, (_, name) => values[name] ?? '')
  return new Request(url, { method, body: graphql ? JSON.stringify(graphql) : null })
}

/** @type {(handler: Handler, route: Route) => Promise<Response | undefined>} */
const runHandler = async (handler, route) =>
  (await handler.run({ request: createRequest(route), requestId: route.name }))?.response

/** @type {(wire: string, encoded: string) => string} */
function describeMismatch(wire, encoded) {
  let index = 0
  while (wire[index] === encoded[index]) index++
  const quote = (/** @type {string} */ text) => text.slice(Math.max(index - 30, 0), index + 30)
  return `${quote(wire)} came back as ${quote(encoded)}`
}

/** @type {(output: string, globalParameters: string[]) => Promise<{ responses: number, broken: string[] }>} */
export async function checkRoundTrips(output, globalParameters) {
  const parameters = Object.fromEntries(globalParameters.map((name) => [name, '1']))
  const load = (/** @type {string} */ name) =>
    import(pathToFileURL(join(output, `${name}.js`)).href)
  const [api, { client }, { $routes }, { override }] = await Promise.all(
    ['index', 'client', 'mocks', 'msw'].map(load),
  )

  /** @type {(route: Route, wire: Response, status?: number) => Promise<string | undefined>} */
  async function findFailure(route, wire, status) {
    /** @type {Operation} */
    const operation = api[route.name]
    // Only the response is checked, so the call needs no input of the app's types.
    const encode = () => ({ path: createPathValues(route) })
    operation.descriptor = { ...operation.descriptor, encode, server: undefined }
    const text = await wire.clone().text()
    client.configure({ baseUrl: ORIGIN, parameters, fetch: async () => wire })
    const { data, error } = await operation.safe()
    if (error && error.kind !== 'http') return error.message
    if (!/json|event-stream/.test(wire.headers.get('content-type') ?? '')) return undefined
    const handler = override[route.name]({ status, data: error ? error.body : data })
    const encoded = (await (await runHandler(handler, route))?.text()) ?? ''
    return encoded === text ? undefined : `${route.name}: ${describeMismatch(text, encoded)}`
  }

  let responses = 0
  const broken = []
  for (const route of /** @type {Route[]} */ ($routes())) {
    // fetch refuses these methods.
    if (/^(TRACE|CONNECT)$/.test(route.method)) continue
    const errorStatus = Object.keys(route.errors ?? {}).find((key) => /^([45]|default)/.test(key))
    const statuses = errorStatus
      ? [undefined, Number(errorStatus.replace('XX', '00')) || 500]
      : [undefined]
    for (const status of statuses) {
      // There is no response if an earlier route has the same path.
      const wire = await runHandler(override[route.name]({ status }), route)
      if (!wire) continue
      responses++
      const failure = await findFailure(route, wire, status).catch(
        (error) => `${route.name}: ${error}`,
      )
      if (failure) broken.push(failure)
    }
  }
  return { responses, broken }
}
