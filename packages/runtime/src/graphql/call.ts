import { hideSecrets } from '../auth/secrets.js'
import { secretsByResponse } from '../auth/with-auth.js'
import type { Descriptor } from '../http/descriptor.js'
import { findServerMessage } from '../http/error.js'
import { type BoundDescriptor, createApiError, type send, sendWithWrappers } from '../http/send.js'
import { stringifyJson } from '../utils/json.js'
import { getValueAtPath } from '../utils/values.js'

/** One entry of the `errors` array in a GraphQL response. */
export interface GraphqlError {
  /** The server's description of the error. */
  message: string
  /** The path to the field that failed, such as `['pet', 'owners', 0]`. */
  path?: (string | number)[]
  /** The positions in the GraphQL document that the error refers to. */
  locations?: { line: number; column: number }[]
  /** Server-specific details, such as an error `code`. */
  extensions?: Record<string, unknown>
}

/** The body of a GraphQL response that has `errors`, as the server sent it. */
export interface GraphqlFailure<Field extends string, Data> {
  /** The errors that the server reported. */
  errors: GraphqlError[]
  /** The partial result, in which each field that failed is null. */
  data?: { [Name in Field]: Data | null } | null
}

/**
 * Returns the value of the operation's root field in a GraphQL result. Throws when the result has
 * errors, and keeps the entire result in the error's `body`.
 */
export function unwrapGraphqlResult(
  result: unknown,
  descriptor: BoundDescriptor,
  response: Response,
): unknown {
  const errors = getValueAtPath(result, ['errors'])
  const value = getValueAtPath(result, ['data', descriptor.field ?? ''])
  const { status, headers } = response
  if (Array.isArray(errors) && errors.length > 0) {
    const error = createApiError(
      descriptor,
      'http',
      { status, headers, body: result },
      findServerMessage(errors) ?? 'the response has errors',
    )
    hideSecrets(error, secretsByResponse.get(response) ?? [])
    throw error
  }
  if (value !== undefined) return value
  throw createApiError(
    descriptor,
    'parse',
    { headers, body: result },
    'the response is not a GraphQL result',
  )
}

/** Sends a GraphQL operation, and unwraps its root field from the response. */
export const sendGraphql: typeof send = async (descriptor, ...call) => {
  const result = await sendWithWrappers({ ...descriptor, send: undefined }, ...call)
  if (descriptor.isRaw) return result
  const unwrap = (body: unknown) => unwrapGraphqlResult(body, descriptor, result.response)
  // Only a subscription has `read`, which has collected its events in an array.
  return {
    ...result,
    data: descriptor.read ? (result.data as unknown[]).map(unwrap) : unwrap(result.data),
  }
}

/** Returns a descriptor that sends a GraphQL document, with the input's `body` as its variables. */
export function graphql(
  descriptor: Descriptor,
  field: string,
  operationName: string,
  query: string,
): Descriptor {
  const encode = (variables: unknown): [string, string] => [
    stringifyJson({ query, operationName, variables }),
    'application/json',
  ]
  // Some servers need the endpoint's trailing slash. The dot keeps `buildUrl` from trimming it.
  const server = (baseUrl: string) => baseUrl.replace(/\/$/, '/.')
  return { ...descriptor, server, field, body: encode, noBody: encode({}) }
}
