// The code in a descriptor that writes a body or a whole query string.
import { essenceOf, isJson } from '@openapi-hooks/runtime/media'
import type { Body, Content, FieldEncoding, Framing, Style } from '../ir/api.ts'
import type { RuntimeImports } from './imports.ts'
import { sparse } from './sparse.ts'
import { pairStyle } from './styles.ts'
import { jsonLiteral, literal, objectLiteral } from './text.ts'

/** Always spelt out, since a field with no style is not exploded as a query parameter is. */
const fieldStyle = (style: Style, imports: RuntimeImports): string =>
  pairStyle(style, 'query', imports) ?? imports.use('styles', 'exploded')

const formStyles = (fields: FieldEncoding[], imports: RuntimeImports): string | undefined =>
  sparse(
    fields.map(({ name, style, contentType = '' }) => [
      name,
      isJson(contentType) ? imports.use('forms', 'jsonField') : style && fieldStyle(style, imports),
    ]),
  )

function multipartEncoder(type: string, fields: FieldEncoding[], imports: RuntimeImports): string {
  const encodings = sparse(
    fields.map(({ name, style, contentType }) => [
      name,
      // Nothing is percent-encoded in a part.
      style
        ? fieldStyle({ ...style, allowReserved: false }, imports)
        : contentType === undefined
          ? undefined
          : literal(contentType),
    ]),
  )
  const other = essenceOf(type) === 'multipart/form-data' ? undefined : literal(essenceOf(type))
  return imports.call('multipart', 'multipartBody', encodings, other)
}

function streamEncoder(type: string, framing: Framing, imports: RuntimeImports): string {
  if (framing.kind === 'events') {
    return imports.call('streams', 'eventsBody', jsonLiteral(framing.text), 'true')
  }
  if (framing.kind === 'eventData') {
    return imports.call('streams', 'eventsBody', framing.data === 'text' ? 'true' : '[]', 'false')
  }
  const mark = framing.kind === 'sequence' ? literal('\x1e') : undefined
  return imports.call('bodies', 'linesBody', type, mark)
}

function encoderOf(content: Content, imports: RuntimeImports): string {
  const { mediaType } = content
  // Fetch writes text as UTF-8, whichever charset the spec names.
  const type = literal(mediaType.replace(/charset=(?!"?utf-8)[^;]*/i, 'charset=utf-8'))
  switch (content.format) {
    case 'json':
    case 'any':
      return imports.call('bodies', 'jsonBody', type)
    case 'text':
      return imports.call('bodies', 'textBody', type)
    case 'binary':
      return imports.call(
        'bodies',
        'binaryBody',
        mediaType.includes('*') ? undefined : literal(mediaType),
      )
    case 'form':
      return imports.call('forms', 'formBody', formStyles(content.fields, imports))
    case 'multipart':
      return multipartEncoder(mediaType, content.fields, imports)
    case 'stream':
      return streamEncoder(type, content.framing, imports)
  }
}

/** Whether its value may be a Blob or a ready form, which name their own media type. */
export const takesReadyValue = ({ format }: Content): boolean =>
  format === 'binary' || format === 'form' || format === 'multipart'

export function bodyOf({ contents }: Body, imports: RuntimeImports): string | undefined {
  const [first] = contents
  if (contents.length === 1) {
    const isDefault = first.format === 'json' && first.mediaType === 'application/json'
    return isDefault ? undefined : encoderOf(first, imports)
  }
  const encoders = objectLiteral(
    contents.map((content) => [content.mediaType, encoderOf(content, imports)]),
  )
  const ready = contents.filter(takesReadyValue).map(({ mediaType }) => mediaType)
  return imports.call(
    'bodies',
    'bodyByMediaType',
    encoders,
    ready.length > 0 ? jsonLiteral(ready) : undefined,
  )
}

export function querystringOf({ contents: [content] }: Body, imports: RuntimeImports): string {
  if (content.format === 'form') {
    return imports.call('forms', 'formQuerystring', formStyles(content.fields, imports))
  }
  const style = imports.use('styles', content.format === 'json' ? 'jsonText' : 'simple')
  return imports.call('styles', 'textQuerystring', style)
}
