import type { CallOptions, ClientConfig } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { ApiError } from '../http/error.js'
import { isSuppliedElsewhere } from '../http/parameters/supplied.js'
import {
  type BoundDescriptor,
  createApiError,
  type RawResult,
  type send,
  sendWithWrappers,
} from '../http/send.js'
import type { Values } from '../utils/values.js'
import { getValueAtPath, isRecord, listPresentEntries } from '../utils/values.js'
import type { Issue, Parser } from './checks.js'
import { filterIssues, isHarmlessInResponse, isUriFile } from './tolerance.js'

type Schemas = Partial<Record<keyof AnyInput | 'response', Parser>>

const INPUT_PARTS = ['path', 'query', 'headers', 'cookies', 'body'] as const

/** For a union, returns the closest member's issue, which says more than "invalid input". */
function findClosestIssue(issue: Issue): Issue {
  const [closest] = (issue.errors ?? [])
    .filter((member) => member[0]?.path.length)
    .sort((a, b) => a.length - b.length)
  const inner = closest?.[0] && findClosestIssue(closest[0])
  return inner ? { ...inner, path: [...issue.path, ...inner.path] } : issue
}

/** Creates a validation error that describes the first issue. */
function createValidationError(
  descriptor: BoundDescriptor,
  part: string,
  issues: Issue[],
  details: object,
): ApiError {
  const { path, message } = findClosestIssue(issues[0] as Issue)
  // Several members of an intersection may report the same issue, so count distinct ones.
  const count = new Set(issues.map((issue) => `${issue.path.join()} ${issue.message}`)).size
  const more = count > 1 ? ` (and ${count - 1} more)` : ''
  return createApiError(
    descriptor,
    'validation',
    details,
    `${[part, ...path].join('.')}: ${message}${more}`,
  )
}

/** Returns the name that a parameter is sent under, which `convert.camelCase` may have changed. */
function toSentName({ encode }: BoundDescriptor, part: keyof AnyInput, name: string): string {
  return (
    (part === 'query' && Object.keys(encode?.({ query: { [name]: null } }).query ?? {})[0]) || name
  )
}

function validateInput(
  descriptor: BoundDescriptor,
  schemas: Schemas,
  input: AnyInput,
  config: ClientConfig,
  options: CallOptions<string>,
): void {
  for (const part of INPUT_PARTS) {
    const partInput = input[part]
    // The schema does not describe an encoded body, or a body of another media type.
    const isEncoded = partInput instanceof FormData || partInput instanceof URLSearchParams
    if (part === 'body' && (partInput === undefined || isEncoded || options.mediaType)) continue
    const hasNamedParameters = part !== 'body' && !(part === 'query' && descriptor.querystring)
    if (!hasNamedParameters && partInput === undefined) continue
    // Parameters that are null or undefined are not sent, so they are not validated.
    const value =
      hasNamedParameters && (isRecord(partInput) || !partInput)
        ? Object.fromEntries(listPresentEntries(partInput as Values))
        : partInput
    const { error: cause } = schemas[part]?.safeParse(value) ?? {}
    // What the input lacks may still be sent, by the client or by the call's options.
    const isSupplied = ({ path: [name] }: Issue) =>
      typeof name === 'string' &&
      getValueAtPath(value, [name]) === undefined &&
      isSuppliedElsewhere(descriptor, config, options, part, toSentName(descriptor, part, name))
    const unsupplied = cause?.issues.filter((issue) => !isSupplied(issue)) ?? []
    const issues = filterIssues(unsupplied, value, isUriFile)
    if (issues.length > 0) throw createValidationError(descriptor, part, issues, { cause })
  }
}

function validateResponse(
  descriptor: BoundDescriptor,
  schemas: Schemas,
  { data, headers }: RawResult<unknown>,
  onInvalidResponse: ClientConfig['onInvalidResponse'],
): void {
  const { error: cause } = schemas.response?.safeParse(data) ?? {}
  const issues = filterIssues(cause?.issues ?? [], data, isHarmlessInResponse)
  if (issues.length === 0) return
  const error = createValidationError(descriptor, 'response', issues, {
    cause,
    body: data,
    headers,
  })
  if (!onInvalidResponse) throw error
  onInvalidResponse(error)
}

/**
 * Wraps `send` so that it validates the request, the response or both against Zod schemas.
 * `checkedStatuses` is false for a status whose content the spec does not describe.
 */
export const validating =
  (
    schemas: Schemas,
    side: 'request' | 'response' | 'both',
    inner?: typeof send,
    checkedStatuses: Record<string, boolean> = {},
  ): typeof send =>
  async (descriptor, client, input, options) => {
    if (side !== 'response') {
      validateInput(descriptor, schemas, input, client.state().config, options)
    }
    const result = await sendWithWrappers({ ...descriptor, send: inner }, client, input, options)
    const { status } = result
    if (side === 'request' || options.mediaType || descriptor.isRaw || status === 304) return result
    if (checkedStatuses[status] ?? checkedStatuses['2XX'] ?? true) {
      validateResponse(descriptor, schemas, result, client.state().config.onInvalidResponse)
    }
    return result
  }
