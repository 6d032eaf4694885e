import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Spec } from '../../load/index.ts'
import type { FieldEncoding } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { coerceString, isObject, isTrue, type JsonObject } from '../../utils/json.ts'
import type { SchemaCollector } from '../schemas/index.ts'
import { readStyle } from './styles.ts'

/** The spec, and the state that is shared while its operations are read. */
export interface OperationContext extends Spec {
  schemas: SchemaCollector
  /** A cache of media types, keyed by the response, body or parameter that declares them. */
  media: Map<JsonObject, Media[]>
}

/** A Media Type Object as the spec declares it. */
export interface Media {
  mediaType: string
  schema: Schema | undefined
  itemSchema: Schema | undefined
  fields: FieldEncoding[]
}

/** Checks a media type strictly, because other characters could break out of an HTTP header. */
const isMediaType = (text: string): boolean =>
  /^[\w*.+!#$&^-]+\/[\w*.+!#$&^-]+ *(;[ -~]*)?$/.test(text)

/** YAML reads an unquoted `3.0` as the number 3. */
const isOpenApi30 = ({ openapi }: JsonObject): boolean =>
  /^3(\.0|$)/.test(coerceString(openapi)?.trim() ?? '')

/** Checks whether a field is serialized by its style, which then replaces its `contentType`. */
function usesStyle(encoding: JsonObject, mediaType: string, { document }: Spec): boolean {
  const { style, explode, allowReserved, contentType } = encoding
  if (!isOpenApi30(document) || !stripMediaTypeParams(mediaType).startsWith('multipart/')) {
    return (style ?? explode ?? allowReserved) != null
  }
  // OpenAPI 3.0 ignores styles in multipart. But Swashbuckle writes `style: form` on every field,
  // and ASP.NET does not read an object from a JSON part.
  return style === 'form' && isTrue(explode ?? true) && contentType == null
}

function readFieldEncoding(
  name: string,
  encoding: JsonObject,
  mediaType: string,
  spec: Spec,
): FieldEncoding {
  if (usesStyle(encoding, mediaType, spec)) {
    return { name, style: readStyle(encoding, 'query', spec.diagnostics) }
  }
  const contentTypes = (coerceString(encoding.contentType) ?? '')
    .split(',')
    .map((type) => type.trim())
  const contentType = contentTypes.find((type) => isMediaType(type) && !type.includes('*'))
  return contentType ? { name, contentType } : { name }
}

/** Reads a form's encodings. Array parts are named by index, with `*` for the remaining ones. */
function readFieldEncodings(media: JsonObject, mediaType: string, spec: Spec): FieldEncoding[] {
  if ((media.encoding ?? media.itemEncoding ?? media.prefixEncoding) == null) return []
  const { refs } = spec
  const named = refs.getObject(media, 'encoding') ?? {}
  const itemEncoding = refs.getObject(media, 'itemEncoding')
  const positional = refs.listObjects(media, 'prefixEncoding').map((encoding, index) => {
    const field = readFieldEncoding(String(index), encoding, mediaType, spec)
    // An empty content type stops the `*` encoding from applying to this index.
    return field.style ? field : { contentType: '', ...field }
  })
  return [
    ...Object.keys(named).map((name) =>
      readFieldEncoding(name, refs.getObject(named, name) ?? {}, mediaType, spec),
    ),
    ...positional,
    ...(itemEncoding ? [readFieldEncoding('*', itemEncoding, mediaType, spec)] : []),
  ].filter(({ style, contentType }) => style || contentType !== undefined)
}

/** Reads the `content` of a response, body or parameter. Shared objects are read only once. */
export function readMedia(owner: JsonObject, context: OperationContext): Media[] {
  const media = context.media.get(owner) ?? readMediaUncached(owner, context)
  context.media.set(owner, media)
  return media
}

function readMediaUncached(owner: JsonObject, context: OperationContext): Media[] {
  const { refs, diagnostics, schemas } = context
  const content = refs.getObject(owner, 'content') ?? {}
  return Object.keys(content).flatMap((key): Media[] => {
    if (key.startsWith('x-') && !key.includes('/')) return []
    let media = refs.getObject(content, key) ?? {}
    let mediaType = key.replace(/,[^"]*$/, '').trim()
    if (!isMediaType(mediaType)) {
      mediaType = /json|^schema$/i.test(key) ? 'application/json' : '*/*'
      diagnostics.warn(
        'bad-media-type',
        [content, key],
        `"${key}" is not a media type; it is read as ${mediaType}.`,
        'Use a media type, such as application/json, as the key.',
      )
      if (key === 'schema') media = content
    }
    if (media.schema === undefined && (media.properties || typeof media.type === 'string')) {
      const message = 'This media type has no `schema` key; it is read as the schema itself.'
      diagnostics.warn('loose-operation', [content, key], message, 'Nest it under `schema`.')
      return [{ mediaType, schema: schemas.read(content, key), itemSchema: undefined, fields: [] }]
    }
    const read = (field: string) =>
      isObject(media[field]) || media[field] === false ? schemas.read(media, field) : undefined
    return [
      {
        mediaType,
        schema: read('schema'),
        itemSchema: read('itemSchema'),
        fields: readFieldEncodings(media, mediaType, context),
      },
    ]
  })
}
