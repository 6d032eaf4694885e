import type { Operation } from '../../model/api.ts'
import type { Content, Response } from '../../model/messages.ts'
import { coerceString, type JsonObject, unique } from '../../utils/json.ts'
import { createUnion, NULL, UNKNOWN } from '../schemas/build.ts'
import { type Media, type OperationContext, readMedia } from './media.ts'
import { readRequiredHeaders } from './response-headers.ts'

export interface DeclaredResponse
  extends Pick<Response, 'status' | 'description' | 'headers' | 'requiredHeaders'> {
  media: Media[]
}

export function readResponses(
  operation: JsonObject,
  context: OperationContext,
): DeclaredResponse[] {
  const { refs, diagnostics } = context
  const responses = refs.getObject(operation, 'responses') ?? {}
  const declared = Object.keys(responses).flatMap((key): DeclaredResponse[] => {
    if (key.startsWith('x-')) return []
    const status = key.trim().toUpperCase().replace('DEFAULT', 'default')
    if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
      diagnostics.warn(
        'loose-operation',
        [responses, key],
        `"${key}" is not an HTTP status, so its response is ignored.`,
        'Use a code such as 200, a range such as 4XX, or `default`.',
      )
      return []
    }
    // Some specs write only the description, as in `204: Deleted`.
    const raw = typeof responses[key] === 'string' ? {} : (refs.getObject(responses, key) ?? {})
    const headers = refs.getObject(raw, 'headers') ?? {}
    const requiredHeaders = readRequiredHeaders(headers, refs)
    return [
      {
        status,
        description: coerceString(raw.description),
        headers: Object.keys(headers).map((name) => name.toLowerCase()),
        ...(requiredHeaders.length > 0 && { requiredHeaders }),
        media: readMedia(raw, context),
      },
    ]
  })
  return [...new Map(declared.map((response) => [response.status, response])).values()]
}

/**
 * Picks the media types to request by default: JSON if it is offered, or else any that is not a
 * stream, or else the first stream.
 */
function pickDefaultContents(contents: Content[]): Content[] {
  const json = contents.find(({ format }) => format === 'json')
  if (json) return [json]
  const nonStreams = contents.filter(({ format }) => format !== 'stream')
  return nonStreams.length > 0 ? nonStreams : contents.slice(0, 1)
}

const listMediaTypes = (contents: Content[]): string[] =>
  unique(contents.map(({ mediaType }) => mediaType))

function buildAcceptHeader(responses: Response[]): string {
  const successContents = responses
    .filter(({ isSuccess }) => isSuccess)
    .flatMap(({ contents }) => pickDefaultContents(contents))
  const errorContents = responses
    .filter(({ isSuccess }) => !isSuccess)
    .flatMap(({ contents }) => pickDefaultContents(contents))
  const preferred = listMediaTypes(successContents).map((type) =>
    /\*.*json$/.test(type) ? 'application/json' : type,
  )
  // A strict server responds with 406 instead of an error whose media type is not accepted.
  const isJsonOnly = successContents.every(({ format }) => format === 'json')
  const tolerated = isJsonOnly
    ? []
    : listMediaTypes(errorContents).filter((type) => !preferred.includes(type))
  return [...unique(preferred), ...tolerated.map((type) => `${type};q=0.5`)].join(', ') || '*/*'
}

/** Lists the media types that a call can choose from, if any success has more than one. */
function listOfferedMediaTypes(responses: Response[]): string[] {
  const choices = responses
    .filter(({ isSuccess }) => isSuccess)
    .map(({ contents }) => contents.filter(({ format }) => format !== 'stream'))
  if (!choices.some((contents) => contents.length > 1)) return []
  return listMediaTypes(choices.flat()).filter((type) => !type.includes('*'))
}

/** Whether HTTP allows the response to have a body. */
const allowsBody = (method: string, status: string): boolean =>
  method !== 'HEAD' && !['204', '205', '304'].includes(status)

/** Lists the successful responses that can have a body. */
export const listSuccessesWithBody = ({ responses, method }: Operation): Response[] =>
  responses.filter(({ isSuccess, status }) => isSuccess && allowsBody(method, status))

export type ResolvedResponses = Pick<Operation, 'responses' | 'accept' | 'offers'>

/** Works out the schema of each response from its contents, and which media types to request. */
export function summarizeResponses(
  parts: Omit<Response, 'schema'>[],
  method: string,
): ResolvedResponses {
  // Many frameworks describe no content unless they are told to. But a spec that describes one
  // success means that the others are empty, and `unknown` in their union would erase its type.
  const isDescribed = parts.some(({ isSuccess, contents }) => isSuccess && contents.length > 0)
  const responses = parts.map((response): Response => {
    const { status, isSuccess, contents } = response
    const schemas = pickDefaultContents(contents).map(({ schema }) => schema)
    if (schemas.length > 0) return { ...response, schema: createUnion(schemas) }
    const isUnknown = isSuccess && !isDescribed && allowsBody(method, status)
    return { ...response, schema: isUnknown ? UNKNOWN : NULL }
  })
  return {
    responses,
    accept: buildAcceptHeader(responses),
    offers: listOfferedMediaTypes(responses),
  }
}

/** Sorts responses into successes and errors, and resolves their contents. */
export function resolveResponses(
  declared: DeclaredResponse[],
  method: string,
  resolveContents: (media: Media[], isSuccess: boolean) => Content[],
): ResolvedResponses {
  // `default` describes errors if the operation also declares a 2xx, a redirect or an upgrade.
  const hasSuccess = declared.some(({ status }) => /^(101|2|30[12378]|3XX)/.test(status))
  const parts = declared.map(({ media, ...response }) => {
    const { status } = response
    const isSuccess = hasSuccess ? status.startsWith('2') : status === 'default'
    const contents = allowsBody(method, status) ? resolveContents(media, isSuccess) : []
    return { ...response, isSuccess, contents }
  })
  return summarizeResponses(parts, method)
}
