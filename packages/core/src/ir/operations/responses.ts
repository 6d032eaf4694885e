import type { Content, Operation, Response } from '../../model/api.ts'
import { type JsonObject, toText, unique } from '../../utils/json.ts'
import { createUnion, NULL } from '../schemas/build.ts'
import { type Context, type Media, readMedia } from './media.ts'

export interface DeclaredResponse extends Pick<Response, 'status' | 'description' | 'headers'> {
  media: Media[]
}

export function readResponses(operation: JsonObject, context: Context): DeclaredResponse[] {
  const { refs, diagnostics } = context
  const responses = refs.object(operation, 'responses') ?? {}
  const declared = Object.keys(responses).flatMap((key): DeclaredResponse[] => {
    if (key.startsWith('x-')) return []
    const status = key.trim().toUpperCase().replace('DEFAULT', 'default')
    if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
      diagnostics.warn(
        'loose-operation',
        [responses, key],
        `"${key}" is no HTTP status, so its response is left out.`,
      )
      return []
    }
    // People write the description alone, as in `204: Deleted`.
    const raw = typeof responses[key] === 'string' ? {} : (refs.object(responses, key) ?? {})
    const headers = Object.keys(refs.object(raw, 'headers') ?? {}).map((name) => name.toLowerCase())
    return [
      { status, description: toText(raw.description), headers, media: readMedia(raw, context) },
    ]
  })
  return [...new Map(declared.map((response) => [response.status, response])).values()]
}

/** JSON is asked for wherever it is offered. Without it, the server may pick any of the rest. */
function askedFor(contents: Content[]): Content[] {
  const json = contents.find(({ format }) => format === 'json')
  const whole = contents.filter(({ format }) => format !== 'stream')
  return json ? [json] : whole.length > 0 ? whole : contents.slice(0, 1)
}

const typesOf = (contents: Content[]): string[] =>
  unique(contents.map(({ mediaType }) => mediaType))

type Replies = Pick<Operation, 'responses' | 'accept' | 'offers'>

export function settleResponses(
  declared: DeclaredResponse[],
  method: string,
  contentsOf: (media: Media[], isSuccess: boolean) => Content[],
): Replies {
  // Beside a redirect or an upgrade, as beside a 2xx, `default` is what goes wrong.
  const hasSuccess = declared.some(({ status }) => /^(101|2|30[12378]|3XX)/.test(status))
  const responses = declared.map(({ media, ...response }): Response => {
    const { status } = response
    const isSuccess = hasSuccess ? status.startsWith('2') : status === 'default'
    const isEmpty = method === 'HEAD' || ['204', '205', '304'].includes(status)
    const contents = isEmpty ? [] : contentsOf(media, isSuccess)
    const schemas = askedFor(contents).map(({ schema }) => schema)
    return {
      ...response,
      isSuccess,
      contents,
      schema: schemas.length > 0 ? createUnion(schemas) : NULL,
    }
  })

  const successes = responses.filter(({ isSuccess }) => isSuccess)
  const asked = successes.flatMap(({ contents }) => askedFor(contents))
  const wanted = typesOf(asked).map((type) => (/\*.*json$/.test(type) ? 'application/json' : type))
  const errors = responses
    .filter(({ isSuccess }) => !isSuccess)
    .flatMap(({ contents }) => askedFor(contents))
  // A strict server would answer 406 in place of an error that the header does not allow.
  const isJsonOnly = asked.every(({ format }) => format === 'json')
  const tolerated = isJsonOnly ? [] : typesOf(errors).filter((type) => !wanted.includes(type))
  const accept =
    [...unique(wanted), ...tolerated.map((type) => `${type};q=0.5`)].join(', ') || '*/*'

  const choices = successes.map(({ contents }) =>
    contents.filter(({ format }) => format !== 'stream'),
  )
  const offers = choices.some((contents) => contents.length > 1) ? typesOf(choices.flat()) : []
  return { responses, accept, offers: offers.filter((type) => !type.includes('*')) }
}
