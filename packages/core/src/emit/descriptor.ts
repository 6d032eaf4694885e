import { isJson } from '@openapi-hooks/runtime/media'
import type {
  Body,
  Content,
  FieldEncoding,
  Framing,
  Location,
  Operation,
  Response,
  Style,
} from '../ir/api.ts'
import { askedFor } from '../ir/operations/responses.ts'
import type { RuntimeImports } from './imports.ts'
import { pairStyle, textStyle } from './styles.ts'
import { jsonLiteral, literal, objectLiteral } from './text.ts'

type Entry = readonly [key: string, code: string | undefined]

/** An object of the entries that have a value, or undefined when none has. */
function sparse(entries: Entry[]): string | undefined {
  const given = entries.filter((entry): entry is [string, string] => entry[1] !== undefined)
  return given.length > 0 ? objectLiteral(given) : undefined
}

function formStyles(fields: FieldEncoding[], imports: RuntimeImports): string | undefined {
  const json: Style = { name: 'json', explode: false, allowReserved: false }
  return sparse(
    fields.map(({ name, style, contentType = '' }) => {
      const chosen = isJson(contentType) ? json : style
      return [name, chosen && pairStyle(chosen, imports)]
    }),
  )
}

function multipartEncoder(
  mediaType: string,
  fields: FieldEncoding[],
  imports: RuntimeImports,
): string {
  const encodings = fields.map(({ name, style, contentType }): Entry => {
    if (!style) return [name, contentType && literal(contentType)]
    // Nothing is percent-encoded in a part, and `form` with explode is what arrays get anyway.
    return [name, pairStyle({ ...style, allowReserved: false }, imports)]
  })
  const essence = mediaType.replace(/\s*;.*/, '')
  const type = essence === 'multipart/form-data' ? undefined : literal(essence)
  return imports.call('multipart', 'multipartBody', sparse(encodings), type)
}

function encoderOf(content: Content, imports: RuntimeImports): string {
  const type = literal(content.mediaType)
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
        content.mediaType.includes('*') ? undefined : type,
      )
    case 'form':
      return imports.call('bodies', 'formBody', formStyles(content.fields, imports))
    case 'multipart':
      return multipartEncoder(content.mediaType, content.fields, imports)
    case 'stream':
      return imports.call(
        'bodies',
        'linesBody',
        type,
        content.framing.kind === 'sequence' ? literal('\x1e') : undefined,
      )
  }
}

function bodyOf({ contents }: Body, imports: RuntimeImports): string | undefined {
  const [first] = contents
  if (contents.length === 1) {
    return first.format === 'json' && first.mediaType === 'application/json'
      ? undefined
      : encoderOf(first, imports)
  }
  const encoders = contents.map(
    (content) => [content.mediaType, encoderOf(content, imports)] as const,
  )
  return imports.call('bodies', 'bodyByMediaType', objectLiteral(encoders))
}

function querystringOf({ contents: [content] }: Body, imports: RuntimeImports): string {
  if (content.format === 'form')
    return imports.call('styles', 'formQuerystring', formStyles(content.fields, imports))
  const style = imports.use('styles', content.format === 'json' ? 'jsonText' : 'simple')
  return imports.call('styles', 'textQuerystring', style)
}

export function itemReaderOf(framing: Framing, imports: RuntimeImports): string {
  if (framing.kind === 'events')
    return imports.call('streams', 'serverEvents', jsonLiteral(framing.text))
  if (framing.kind === 'eventData')
    return imports.call('streams', 'serverEventData', literal(framing.data))
  return imports.use('streams', framing.kind === 'lines' ? 'jsonLines' : 'jsonSequence')
}

/** A download is a Blob even when the file happens to be JSON or text, as its type promises. */
function readerOf({ contents, isSuccess }: Response, imports: RuntimeImports): string | undefined {
  const [first] = askedFor(contents)
  if (!isSuccess || !first || contents.some(({ format }) => format !== first.format))
    return undefined
  if (first.format === 'stream')
    return imports.call('streams', 'collect', itemReaderOf(first.framing, imports))
  if (first.format === 'binary') return imports.use('response', 'readBlob')
  return first.format === 'text' ? imports.use('response', 'readText') : undefined
}

/** What the runtime needs to know of an operation, less whatever is the default. */
export function descriptorOf(operation: Operation, imports: RuntimeImports): string {
  const { name, method, urlPath, server, querystring, body, accept, offers, responses } = operation
  const parametersIn = (location: Location) =>
    operation.parameters.filter((parameter) => parameter.in === location)
  const stylesIn = (location: Location) =>
    sparse(
      parametersIn(location).map(({ name, style }) => {
        const isText = location === 'path' || location === 'header'
        return [name, isText ? textStyle(style, location, imports) : pairStyle(style, imports)]
      }),
    )
  const cookies = parametersIn('cookie')
  const apart = cookies
    .filter(({ style }) => style.name === 'cookie' && style.explode)
    .map(({ name }) => name)

  return sparse([
    ['name', literal(name)],
    ['method', literal(method)],
    ['path', literal(urlPath)],
    [
      'server',
      server === undefined ? undefined : imports.call('url', 'server', literal(server || '/')),
    ],
    ['pathStyles', stylesIn('path')],
    ['queryStyles', stylesIn('query')],
    ['headerStyles', stylesIn('header')],
    ['querystring', querystring && querystringOf(querystring, imports)],
    [
      'cookies',
      cookies.length > 0
        ? imports.call(
            'cookies',
            'cookies',
            stylesIn('cookie'),
            apart.length > 0 ? jsonLiteral(apart) : undefined,
          )
        : undefined,
    ],
    ['body', body && bodyOf(body, imports)],
    ['accept', accept === 'application/json' ? undefined : literal(accept)],
    ['offers', offers.length > 0 ? jsonLiteral(offers) : undefined],
    [
      'read',
      sparse(
        responses.map((response) => [
          response.status.replace('default', '2XX'),
          readerOf(response, imports),
        ]),
      ),
    ],
  ]) as string
}
