// Prints the part of a descriptor that reads a success response. Each function that may return
// undefined does so when the runtime's default, which goes by Content-Type, is enough.
import { isJson, isText, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import { listSuccessesWithBody } from '../../ir/operations/responses.ts'
import type { Operation } from '../../model/api.ts'
import type { Framing } from '../../model/behavior.ts'
import type { Content, Response } from '../../model/messages.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'

/** Prints the reader that splits a streamed response into items. */
export function printItemReader(framing: Framing, imports: RuntimeImports): string {
  if (framing.kind === 'events') {
    const { kind: _, ...format } = framing
    return imports.call('streams/framing', 'serverEvents', toJsonLiteral(format))
  }
  if (framing.kind === 'eventData') {
    const jsonTypes = framing.jsonTypes && toJsonLiteral(framing.jsonTypes)
    const data = toStringLiteral(framing.data)
    return imports.call('streams/framing', 'serverEventData', data, jsonTypes)
  }
  return imports.use('streams/framing', framing.kind === 'lines' ? 'jsonLines' : 'jsonSequence')
}

function printContentReader(content: Content, imports: RuntimeImports): string | undefined {
  if (content.format === 'stream') {
    return imports.call('streams/framing', 'collect', printItemReader(content.framing, imports))
  }
  if (content.bare) {
    const jsonTypes = toJsonLiteral(content.bare.jsonTypes)
    return content.bare.format === 'binary'
      ? imports.call('http/readers', 'readBlobOrEncoded', jsonTypes)
      : imports.call(
          'http/readers',
          'readString',
          jsonTypes,
          content.format === 'any' ? 'true' : undefined,
        )
  }
  // A download is typed as a Blob, so it must be one even when the file is JSON or text.
  if (content.format === 'binary') return imports.use('http/readers', 'readBlob')
  return content.format === 'text' ? imports.use('http/readers', 'readText') : undefined
}

/** Whether the runtime's default reader returns this content as its declared type. */
function isReadByDefault({ format, mediaType, bare }: Content): boolean {
  if (bare) return false
  if (format === 'text') return isText(mediaType)
  if (format === 'binary') return !isText(mediaType) && !isJson(mediaType)
  return format !== 'stream'
}

const printDefaultReader = (imports: RuntimeImports): string =>
  imports.use('http/response', 'readBody')

/** Prints the reader of one response, which chooses by media type when its contents differ. */
function printResponseReader({ contents }: Response, imports: RuntimeImports): string | undefined {
  // A plain call never asks for a stream when the response is also available in one piece.
  const nonStreams = contents.filter(({ format }) => format !== 'stream')
  const candidates = nonStreams.length > 0 ? nonStreams : contents
  const [first] = candidates
  if (!first) return undefined
  // A bare string may come with any label, so its reader is the one for undeclared media types.
  if (first.bare || candidates.every(({ format }) => format === first.format)) {
    return printReaderByMediaType(candidates, printContentReader(first, imports), imports)
  }
  const special = candidates.filter((content) => !isReadByDefault(content))
  return printReaderByMediaType(special, undefined, imports)
}

/** Prints a reader that uses `fallback`, except for the contents that need a different reader. */
function printReaderByMediaType(
  contents: Content[],
  fallback: string | undefined,
  imports: RuntimeImports,
): string | undefined {
  const exceptions = toSparseObjectLiteral(
    contents.map((content) => {
      const reader = printContentReader(content, imports)
      const exception = reader === fallback ? undefined : (reader ?? printDefaultReader(imports))
      return [stripMediaTypeParams(content.mediaType), exception]
    }),
  )
  if (!exceptions) return fallback
  return imports.call(
    'http/readers',
    'readByMediaType',
    exceptions,
    fallback ?? printDefaultReader(imports),
  )
}

/** Prints the reader of an operation, which chooses by status when its success responses differ. */
export function printOperationReader(
  { responses }: Operation,
  imports: RuntimeImports,
): string | undefined {
  // A 204 needs no reader, because the runtime always returns null for it.
  const readers = responses
    .filter(({ isSuccess, status }) => isSuccess && status !== '204')
    .map((response) => ({
      status: response.status,
      reader: printResponseReader(response, imports),
    }))
  // An undeclared status, such as the 206 of a ranged download, is read like the `2XX` or `default`
  // response, or else like the first one.
  const fallback = (readers.find(({ status }) => !/^\d+$/.test(status)) ?? readers[0])?.reader
  const exceptions = toSparseObjectLiteral(
    readers
      .filter(({ reader }) => reader !== fallback)
      .map(({ status, reader }) => [status, reader ?? printDefaultReader(imports)]),
  )
  if (!exceptions) return fallback
  return imports.call(
    'http/readers',
    'readByStatus',
    exceptions,
    fallback ?? printDefaultReader(imports),
  )
}

/**
 * Prints whether to validate each success status, if only some describe their content. The others
 * are typed as empty, but a server may well send `Accepted` with a 202.
 */
export function printCheckedStatuses(operation: Operation): string | undefined {
  const successes = listSuccessesWithBody(operation)
  const entries = successes.map(
    ({ status, contents }) => [status, `${contents.length > 0}`] as const,
  )
  const isMixed = new Set(entries.map(([, isChecked]) => isChecked)).size > 1
  return isMixed ? toSparseObjectLiteral(entries) : undefined
}
