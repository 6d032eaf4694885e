import type { AnyInput } from '../http/descriptor.js'
import { type Defined, failure, type send, sendThrough } from '../http/send.js'
import type { Values } from '../utils/values.js'
import { isRecord, presentEntries } from '../utils/values.js'
import type { Issue, Parser } from './checks.js'

type Schemas = Partial<Record<keyof AnyInput | 'response', Parser>>

const PARTS = ['path', 'query', 'headers', 'cookies', 'body'] as const

/** The issues that count. Many specs write `oneOf` for members that overlap, and mean no harm. */
function faultsAmong(issues: Issue[], isReply: boolean): Issue[] {
  const isTolerated = ({ code, errors, inclusive }: Issue) =>
    // A server may always add a field.
    (isReply && code === 'unrecognized_keys') ||
    (code === 'invalid_union' && inclusive === false) ||
    !!errors?.some((member) => faultsAmong(member, isReply).length === 0)
  return issues.filter((issue) => !isTolerated(issue))
}

/** Inside a union, the member that came nearest says more than "invalid input" does. */
function mostTelling(issue: Issue): Issue {
  const [nearest] = (issue.errors ?? [])
    .filter((member) => member[0]?.path.length)
    .sort((a, b) => a.length - b.length)
  const inner = nearest?.[0] && mostTelling(nearest[0])
  return inner ? { ...inner, path: [...issue.path, ...inner.path] } : issue
}

function refuse(descriptor: Defined, part: string, issues: Issue[], details: object): void {
  if (!issues[0]) return
  const { path, message } = mostTelling(issues[0])
  // The parts of an intersection may each find the same fault.
  const count = new Set(issues.map((issue) => `${issue.path.join()} ${issue.message}`)).size
  const more = count > 1 ? ` (and ${count - 1} more)` : ''
  throw failure(
    descriptor,
    'validation',
    details,
    `${[part, ...path].join('.')}: ${message}${more}`,
  )
}

function checkInput(
  descriptor: Defined,
  schemas: Schemas,
  input: AnyInput,
  mediaType: string | undefined,
): void {
  for (const part of PARTS) {
    const given = input[part]
    // These are bodies of another shape than the schema's, or have none to check.
    const isReady = given instanceof FormData || given instanceof URLSearchParams
    if (part === 'body' && (given === undefined || isReady || mediaType)) continue
    // A parameter that is null is left out of the request.
    const isNamed = part !== 'body' && !(part === 'query' && descriptor.querystring)
    if (!isNamed && given === undefined) continue
    const value =
      isNamed && (isRecord(given) || !given)
        ? Object.fromEntries(presentEntries(given as Values))
        : given
    const { error } = schemas[part]?.safeParse(value) ?? {}
    if (error) refuse(descriptor, part, faultsAmong(error.issues, false), { cause: error })
  }
}

export const validating =
  (schemas: Schemas, side: 'request' | 'response' | 'both', inner?: typeof send): typeof send =>
  async (descriptor, client, input, options) => {
    if (side !== 'response') checkInput(descriptor, schemas, input, options.mediaType)
    const result = await sendThrough({ ...descriptor, send: inner }, client, input, options)
    const { data, status, headers } = result
    if (side === 'request' || options.mediaType || descriptor.isRaw || status === 304) return result
    const { error } = schemas.response?.safeParse(data) ?? {}
    const details = { cause: error, body: data, headers }
    if (error) refuse(descriptor, 'response', faultsAmong(error.issues, true), details)
    return result
  }
