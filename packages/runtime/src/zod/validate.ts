import type { AnyInput } from '../http/descriptor.js'
import { type BoundDescriptor, createApiError, type send, sendWithWrappers } from '../http/send.js'
import type { Values } from '../utils/values.js'
import { isRecord, listPresentEntries } from '../utils/values.js'
import type { Issue, Parser } from './checks.js'

type Schemas = Partial<Record<keyof AnyInput | 'response', Parser>>

const INPUT_PARTS = ['path', 'query', 'headers', 'cookies', 'body'] as const

/** Drops the issues that should not fail a call. */
function filterIssues(issues: Issue[], isResponse: boolean): Issue[] {
  const isTolerated = ({ code, errors, inclusive }: Issue) =>
    // A server may add a field to a response at any time.
    (isResponse && code === 'unrecognized_keys') ||
    // Many specs use `oneOf` for members that overlap, so matching several is accepted.
    (code === 'invalid_union' && inclusive === false) ||
    !!errors?.some((member) => filterIssues(member, isResponse).length === 0)
  return issues.filter((issue) => !isTolerated(issue))
}

/** For a union, returns the closest member's issue, which says more than "invalid input". */
function findClosestIssue(issue: Issue): Issue {
  const [closest] = (issue.errors ?? [])
    .filter((member) => member[0]?.path.length)
    .sort((a, b) => a.length - b.length)
  const inner = closest?.[0] && findClosestIssue(closest[0])
  return inner ? { ...inner, path: [...issue.path, ...inner.path] } : issue
}

/** Throws a validation error that describes the first issue, if there is any. */
function throwIfInvalid(
  descriptor: BoundDescriptor,
  part: string,
  issues: Issue[],
  details: object,
): void {
  if (!issues[0]) return
  const { path, message } = findClosestIssue(issues[0])
  // Several members of an intersection may report the same issue, so count distinct ones.
  const count = new Set(issues.map((issue) => `${issue.path.join()} ${issue.message}`)).size
  const more = count > 1 ? ` (and ${count - 1} more)` : ''
  throw createApiError(
    descriptor,
    'validation',
    details,
    `${[part, ...path].join('.')}: ${message}${more}`,
  )
}

function validateInput(
  descriptor: BoundDescriptor,
  schemas: Schemas,
  input: AnyInput,
  mediaType: string | undefined,
): void {
  for (const part of INPUT_PARTS) {
    const partInput = input[part]
    // The schema does not describe an encoded body, or a body of another media type.
    const isEncoded = partInput instanceof FormData || partInput instanceof URLSearchParams
    if (part === 'body' && (partInput === undefined || isEncoded || mediaType)) continue
    const hasNamedParameters = part !== 'body' && !(part === 'query' && descriptor.querystring)
    if (!hasNamedParameters && partInput === undefined) continue
    // Parameters that are null or undefined are not sent, so they are not validated.
    const value =
      hasNamedParameters && (isRecord(partInput) || !partInput)
        ? Object.fromEntries(listPresentEntries(partInput as Values))
        : partInput
    const { error } = schemas[part]?.safeParse(value) ?? {}
    if (error) throwIfInvalid(descriptor, part, filterIssues(error.issues, false), { cause: error })
  }
}

/** Wraps `send` so that it validates the request, the response or both against Zod schemas. */
export const validating =
  (schemas: Schemas, side: 'request' | 'response' | 'both', inner?: typeof send): typeof send =>
  async (descriptor, client, input, options) => {
    if (side !== 'response') validateInput(descriptor, schemas, input, options.mediaType)
    const result = await sendWithWrappers({ ...descriptor, send: inner }, client, input, options)
    const { data, status, headers } = result
    if (side === 'request' || options.mediaType || descriptor.isRaw || status === 304) return result
    const { error } = schemas.response?.safeParse(data) ?? {}
    const details = { cause: error, body: data, headers }
    if (error) throwIfInvalid(descriptor, 'response', filterIssues(error.issues, true), details)
    return result
  }
