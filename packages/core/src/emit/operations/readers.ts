// The code in a descriptor that reads a success, where its Content-Type alone would not do.
import { isJson, isText, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Content, Operation, Response } from '../../model/api.ts'
import type { Framing } from '../../model/behavior.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'

export function printItemReader(framing: Framing, imports: RuntimeImports): string {
  if (framing.kind === 'events') {
    return imports.call('streams/framing', 'serverEvents', toJsonLiteral(framing.text))
  }
  if (framing.kind === 'eventData') {
    return imports.call('streams/framing', 'serverEventData', toStringLiteral(framing.data))
  }
  return imports.use('streams/framing', framing.kind === 'lines' ? 'jsonLines' : 'jsonSequence')
}

/** A download is a Blob even when the file happens to be JSON or text, as its type promises. */
function printContentReader(content: Content, imports: RuntimeImports): string | undefined {
  if (content.format === 'stream') {
    return imports.call('streams/framing', 'collect', printItemReader(content.framing, imports))
  }
  if (content.format === 'binary') return imports.use('http/readers', 'readBlob')
  return content.format === 'text' ? imports.use('http/response', 'readText') : undefined
}

const isReadByDefault = ({ format, mediaType }: Content): boolean =>
  format === 'text'
    ? isText(mediaType)
    : format === 'binary'
      ? !isText(mediaType) && !isJson(mediaType)
      : format !== 'stream'

function printResponseReader({ contents }: Response, imports: RuntimeImports): string | undefined {
  // A call never asks for a stream where it can have the whole.
  const whole = contents.filter(({ format }) => format !== 'stream')
  const possible = whole.length > 0 ? whole : contents
  const [first] = possible
  if (!first) return undefined
  const isUniform = possible.every(({ format }) => format === first.format)
  const usual = isUniform ? printContentReader(first, imports) : undefined
  const others = toSparseObjectLiteral(
    possible.map((content) => {
      const reader =
        !isUniform && isReadByDefault(content) ? usual : printContentReader(content, imports)
      return [stripMediaTypeParams(content.mediaType), reader === usual ? undefined : reader]
    }),
  )
  if (!others) return usual
  return imports.call(
    'http/readers',
    'readByMediaType',
    others,
    usual ?? imports.use('http/response', 'readBody'),
  )
}

export function printOperationReader(
  { responses }: Operation,
  imports: RuntimeImports,
): string | undefined {
  // The runtime gives null for a 204 by itself.
  const readers = responses
    .filter(({ isSuccess, status }) => isSuccess && status !== '204')
    .map((response) => [response.status, printResponseReader(response, imports)] as const)
  // An undeclared status, such as the 206 of a ranged download, is read as the range or the first.
  const [, usual] = readers.find(([status]) => !/^\d+$/.test(status)) ?? readers[0] ?? []
  const orDefault = (reader: string | undefined) =>
    reader ?? imports.use('http/response', 'readBody')
  const others = toSparseObjectLiteral(
    readers.map(([status, reader]) => [status, reader === usual ? undefined : orDefault(reader)]),
  )
  return others ? imports.call('http/readers', 'readByStatus', others, orDefault(usual)) : usual
}
