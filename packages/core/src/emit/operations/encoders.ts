// Prints the parts of a descriptor that encode a request body or a whole query string.
import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Framing } from '../../model/behavior.ts'
import type { Body, Content, FieldEncoding, Style } from '../../model/messages.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printPairStyle } from './styles.ts'

/** Prints even the default style: unlike a query parameter, a field without one is not exploded. */
const printFieldStyle = (style: Style, imports: RuntimeImports): string =>
  printPairStyle(style, 'query', imports) ?? imports.use('http/serializers/styles', 'exploded')

const printFormStyles = (fields: FieldEncoding[], imports: RuntimeImports): string | undefined =>
  toSparseObjectLiteral(
    fields.map(({ name, style, contentType = '' }) => [
      name,
      isJson(contentType)
        ? imports.use('http/serializers/urlencoded', 'jsonField')
        : style && printFieldStyle(style, imports),
    ]),
  )

/** Prints how one part of a multipart body is encoded: its style, or else its content type. */
function printPartEncoding(
  { style, contentType }: FieldEncoding,
  imports: RuntimeImports,
): string | undefined {
  // Nothing in a part is percent-encoded, so `allowReserved` does not apply.
  if (style) return printFieldStyle({ ...style, allowReserved: false }, imports)
  return contentType === undefined ? undefined : toStringLiteral(contentType)
}

function printMultipartEncoder(
  mediaType: string,
  fields: FieldEncoding[],
  imports: RuntimeImports,
): string {
  const encodings = toSparseObjectLiteral(
    fields.map((field) => [field.name, printPartEncoding(field, imports)]),
  )
  const baseType = stripMediaTypeParams(mediaType)
  const customType = baseType === 'multipart/form-data' ? undefined : toStringLiteral(baseType)
  return imports.call('http/serializers/multipart', 'multipartBody', encodings, customType)
}

/** Prints the encoder of a body that is a stream of items. `contentType` is a string literal. */
function printStreamEncoder(
  contentType: string,
  framing: Framing,
  imports: RuntimeImports,
): string {
  if (framing.kind === 'events') {
    return imports.call('streams/framing', 'eventsBody', toJsonLiteral(framing.text), 'true')
  }
  if (framing.kind === 'eventData') {
    const textEvents = framing.data === 'text' ? 'true' : '[]'
    return imports.call('streams/framing', 'eventsBody', textEvents, 'false')
  }
  // A JSON text sequence (RFC 7464) starts each item with the record separator.
  const itemPrefix = framing.kind === 'sequence' ? toStringLiteral('\x1e') : undefined
  return imports.call('http/serializers/bodies', 'linesBody', contentType, itemPrefix)
}

function printContentEncoder(content: Content, imports: RuntimeImports): string {
  const { mediaType } = content
  // fetch always encodes strings as UTF-8, whichever charset the spec names.
  const contentType = toStringLiteral(
    mediaType.replace(/charset=(?!"?utf-8)[^;]*/i, 'charset=utf-8'),
  )
  switch (content.format) {
    case 'json':
    case 'any':
      return imports.call('http/serializers/bodies', 'jsonBody', contentType)
    case 'text':
      return imports.call('http/serializers/bodies', 'textBody', contentType)
    case 'binary':
      return imports.call(
        'http/serializers/bodies',
        'binaryBody',
        mediaType.includes('*') ? undefined : toStringLiteral(mediaType),
      )
    case 'form':
      return imports.call(
        'http/serializers/urlencoded',
        'formBody',
        printFormStyles(content.fields, imports),
      )
    case 'multipart':
      return printMultipartEncoder(mediaType, content.fields, imports)
    case 'stream':
      return printStreamEncoder(contentType, content.framing, imports)
  }
}

/** Whether the body may be a Blob, FormData or URLSearchParams, each with its own media type. */
export const acceptsNativeBody = ({ format }: Content): boolean =>
  format === 'binary' || format === 'form' || format === 'multipart'

/** Prints the encoder of a request body. Returns undefined for plain JSON, which is the default. */
export function printBodyEncoder({ contents }: Body, imports: RuntimeImports): string | undefined {
  const [first] = contents
  if (contents.length === 1) {
    const isDefault = first.format === 'json' && first.mediaType === 'application/json'
    return isDefault ? undefined : printContentEncoder(first, imports)
  }
  const encoders = toObjectLiteral(
    contents.map((content) => [content.mediaType, printContentEncoder(content, imports)]),
  )
  const nativeTypes = contents.filter(acceptsNativeBody).map(({ mediaType }) => mediaType)
  return imports.call(
    'http/serializers/bodies',
    'bodyByMediaType',
    encoders,
    nativeTypes.length > 0 ? toJsonLiteral(nativeTypes) : undefined,
  )
}

export function printQuerystringEncoder(
  { contents: [content] }: Body,
  imports: RuntimeImports,
): string {
  if (content.format === 'form') {
    return imports.call(
      'http/serializers/urlencoded',
      'formQuerystring',
      printFormStyles(content.fields, imports),
    )
  }
  const style = imports.use(
    'http/serializers/styles',
    content.format === 'json' ? 'jsonText' : 'simple',
  )
  return imports.call('http/serializers/styles', 'textQuerystring', style)
}
