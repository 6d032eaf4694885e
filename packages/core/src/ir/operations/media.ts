import type { Spec } from '../../load/index.ts'
import type { FieldEncoding } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { isObject, type JsonObject, toText } from '../../utils/json.ts'
import type { Schemas } from '../schemas/index.ts'
import { readStyle } from './styles.ts'

export interface Context extends Spec {
  schemas: Schemas
  /** What has been read, by the response, body or parameter that holds it. */
  media: Map<JsonObject, Media[]>
}

/** A Media Type Object as the spec declares it. */
export interface Media {
  mediaType: string
  schema: Schema | undefined
  itemSchema: Schema | undefined
  fields: FieldEncoding[]
}

/** Anything else could break out of a header. */
const isMediaType = (text: string): boolean =>
  /^[\w*.+!#$&^-]+\/[\w*.+!#$&^-]+ *(;[ -~]*)?$/.test(text)

function fieldOf(name: string, encoding: JsonObject, { diagnostics }: Spec): FieldEncoding {
  // Any of these three makes `contentType` void.
  if ((encoding.style ?? encoding.explode ?? encoding.allowReserved) != null) {
    return { name, style: readStyle(encoding, 'query', diagnostics) }
  }
  const offered = (toText(encoding.contentType) ?? '').split(',').map((type) => type.trim())
  const contentType = offered.find((type) => isMediaType(type) && !type.includes('*'))
  return contentType ? { name, contentType } : { name }
}

/** The encodings of a list of parts are named by position, with `*` for the rest. */
function fieldsOf(media: JsonObject, spec: Spec): FieldEncoding[] {
  if ((media.encoding ?? media.itemEncoding ?? media.prefixEncoding) == null) return []
  const { refs } = spec
  const named = refs.object(media, 'encoding') ?? {}
  const rest = refs.object(media, 'itemEncoding')
  const positional = refs.list(media, 'prefixEncoding').map((encoding, index) => {
    const field = fieldOf(String(index), encoding, spec)
    // An empty type keeps the encoding of the rest off this position.
    return field.style ? field : { contentType: '', ...field }
  })
  return [
    ...Object.keys(named).map((name) => fieldOf(name, refs.object(named, name) ?? {}, spec)),
    ...positional,
    ...(rest ? [fieldOf('*', rest, spec)] : []),
  ].filter(({ style, contentType }) => style || contentType !== undefined)
}

/** Many operations refer to one response, and it is read once. */
export function readMedia(holder: JsonObject, context: Context): Media[] {
  const media = context.media.get(holder) ?? mediaIn(holder, context)
  context.media.set(holder, media)
  return media
}

function mediaIn(holder: JsonObject, context: Context): Media[] {
  const { refs, diagnostics, schemas } = context
  const content = refs.object(holder, 'content') ?? {}
  return Object.keys(content).flatMap((key): Media[] => {
    if (key.startsWith('x-') && !key.includes('/')) return []
    let media = refs.object(content, key) ?? {}
    let mediaType = key.replace(/,[^"]*$/, '').trim()
    if (!isMediaType(mediaType)) {
      mediaType = /json|^schema$/i.test(key) ? 'application/json' : '*/*'
      diagnostics.warn(
        'bad-media-type',
        [content, key],
        `"${key}" is no media type; it is read as ${mediaType}.`,
      )
      if (key === 'schema') media = content
    }
    if (media.schema === undefined && (media.properties || typeof media.type === 'string')) {
      const message = 'This media type has no `schema` key; it is read as the schema itself.'
      diagnostics.warn('loose-operation', [content, key], message)
      return [{ mediaType, schema: schemas.read(content, key), itemSchema: undefined, fields: [] }]
    }
    const read = (field: string) =>
      isObject(media[field]) || media[field] === false ? schemas.read(media, field) : undefined
    return [
      {
        mediaType,
        schema: read('schema'),
        itemSchema: read('itemSchema'),
        fields: fieldsOf(media, context),
      },
    ]
  })
}
