// The code in a descriptor that writes a body or a whole query string.
import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Body, Content, FieldEncoding, Style } from '../../model/api.ts'
import type { Framing } from '../../model/behavior.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printPairStyle } from './styles.ts'

/** Always spelt out, since a field with no style is not exploded as a query parameter is. */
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

function printMultipartEncoder(
  type: string,
  fields: FieldEncoding[],
  imports: RuntimeImports,
): string {
  const encodings = toSparseObjectLiteral(
    fields.map(({ name, style, contentType }) => [
      name,
      // Nothing is percent-encoded in a part.
      style
        ? printFieldStyle({ ...style, allowReserved: false }, imports)
        : contentType === undefined
          ? undefined
          : toStringLiteral(contentType),
    ]),
  )
  const other =
    stripMediaTypeParams(type) === 'multipart/form-data'
      ? undefined
      : toStringLiteral(stripMediaTypeParams(type))
  return imports.call('http/serializers/multipart', 'multipartBody', encodings, other)
}

function printStreamEncoder(type: string, framing: Framing, imports: RuntimeImports): string {
  if (framing.kind === 'events') {
    return imports.call('streams/framing', 'eventsBody', toJsonLiteral(framing.text), 'true')
  }
  if (framing.kind === 'eventData') {
    return imports.call(
      'streams/framing',
      'eventsBody',
      framing.data === 'text' ? 'true' : '[]',
      'false',
    )
  }
  const mark = framing.kind === 'sequence' ? toStringLiteral('\x1e') : undefined
  return imports.call('http/serializers/bodies', 'linesBody', type, mark)
}

function printContentEncoder(content: Content, imports: RuntimeImports): string {
  const { mediaType } = content
  // Fetch writes text as UTF-8, whichever charset the spec names.
  const type = toStringLiteral(mediaType.replace(/charset=(?!"?utf-8)[^;]*/i, 'charset=utf-8'))
  switch (content.format) {
    case 'json':
    case 'any':
      return imports.call('http/serializers/bodies', 'jsonBody', type)
    case 'text':
      return imports.call('http/serializers/bodies', 'textBody', type)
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
      return printStreamEncoder(type, content.framing, imports)
  }
}

/** Whether its value may be a Blob or a ready form, which name their own media type. */
export const acceptsNativeBody = ({ format }: Content): boolean =>
  format === 'binary' || format === 'form' || format === 'multipart'

export function printBodyEncoder({ contents }: Body, imports: RuntimeImports): string | undefined {
  const [first] = contents
  if (contents.length === 1) {
    const isDefault = first.format === 'json' && first.mediaType === 'application/json'
    return isDefault ? undefined : printContentEncoder(first, imports)
  }
  const encoders = toObjectLiteral(
    contents.map((content) => [content.mediaType, printContentEncoder(content, imports)]),
  )
  const ready = contents.filter(acceptsNativeBody).map(({ mediaType }) => mediaType)
  return imports.call(
    'http/serializers/bodies',
    'bodyByMediaType',
    encoders,
    ready.length > 0 ? toJsonLiteral(ready) : undefined,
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
