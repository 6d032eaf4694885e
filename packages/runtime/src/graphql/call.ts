import { hideSecrets } from '../auth/secrets.js'
import { secretsByResponse } from '../auth/with-auth.js'
import type { Descriptor } from '../http/descriptor.js'
import { findServerMessage } from '../http/error.js'
import { type Defined, failure, type send, sendThrough } from '../http/send.js'
import { valueAt } from '../utils/values.js'

export interface GraphqlError {
  message: string
  path?: (string | number)[]
  locations?: { line: number; column: number }[]
  extensions?: Record<string, unknown>
}

/** A reply with `errors`, as the server gave it. A field that failed is null in `data`. */
export interface GraphqlFailure<Field extends string, Data> {
  errors: GraphqlError[]
  data?: { [Name in Field]: Data | null } | null
}

/** The field's value in one result. It throws for a result with errors, which keeps the rest. */
export function fieldIn(result: unknown, descriptor: Defined, response: Response): unknown {
  const errors = valueAt(result, ['errors'])
  const value = valueAt(result, ['data', descriptor.field ?? ''])
  const { status, headers } = response
  if (Array.isArray(errors) && errors.length > 0) {
    const error = failure(
      descriptor,
      'http',
      { status, headers, body: result },
      findServerMessage(errors) ?? 'the reply has errors',
    )
    hideSecrets(error, secretsByResponse.get(response) ?? [])
    throw error
  }
  if (value !== undefined) return value
  throw failure(descriptor, 'parse', { headers, body: result }, 'the reply is no GraphQL result')
}

export const sendGraphql: typeof send = async (descriptor, ...call) => {
  const result = await sendThrough({ ...descriptor, send: undefined }, ...call)
  if (descriptor.isRaw) return result
  const unwrap = (one: unknown) => fieldIn(one, descriptor, result.response)
  // A subscription's plain call has collected its events.
  return {
    ...result,
    data: descriptor.read ? (result.data as unknown[]).map(unwrap) : unwrap(result.data),
  }
}

/** Makes the input's `body` the variables of a document. */
export function graphql(
  descriptor: Descriptor,
  field: string,
  operationName: string,
  query: string,
): Descriptor {
  const encode = (variables: unknown): [string, string] => [
    JSON.stringify({ query, operationName, variables }),
    'application/json',
  ]
  // Some servers need their endpoint's closing slash, which the dot keeps from being trimmed.
  const server = (baseUrl: string) => baseUrl.replace(/\/$/, '/.')
  return { ...descriptor, server, field, body: encode, noBody: encode({}) }
}
