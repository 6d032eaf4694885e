import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import { stripMediaTypeParams } from '../http/media-type.js'
import type { AnyOperation, Arguments, Operation } from '../http/operation.js'
import { readBlob } from '../http/readers.js'
import { sendThrough, unwrapData } from '../http/send.js'
import { decodeFileName, parseFileName, sanitizeFileName } from './file-name.js'

export interface DownloadOptions extends CallOptions<string> {
  /** Names the file, in place of the server. */
  fileName?: string | undefined
}

/** Some browsers are still reading the file well after the click. */
const REVOKE_DELAY_MS = 60_000

/** For the types whose subtype is their usual extension, and for plain text. */
function guessExtension(mediaType: string): string {
  if (mediaType === 'text/plain') return '.txt'
  return /^\w+\/(?:x-)?([a-z\d]{2,4})(?:\+\w+)?$/.exec(mediaType)?.[1]?.replace(/^/, '.') ?? ''
}

function getFallbackName(operation: AnyOperation, url: string, mediaType: string): string {
  const lastSegment = sanitizeFileName(decodeFileName(url.replace(/[?#].*/s, '')))
  return /\.[a-z]\w*$/i.test(lastSegment)
    ? lastSegment
    : operation.descriptor.name + guessExtension(mediaType)
}

function saveFile(file: File): void {
  const link = document.createElement('a')
  // With its own type, an HTML file at this address could run as a page of the app's origin.
  link.href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }))
  link.download = file.name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY_MS)
}

/** Gives an operation's reply as a file, byte for byte. A browser also saves it. */
export function download<Input, Data, Failure, MediaType extends string>(
  operation: Operation<Input, Data, Failure, MediaType>,
  ...args: NoInfer<Arguments<Input, DownloadOptions>>
): Promise<File>
export async function download(
  typedOperation: object,
  input: AnyInput = {},
  { fileName, ...options }: DownloadOptions = {},
): Promise<File> {
  const operation = typedOperation as AnyOperation
  const descriptor = { ...operation.descriptor, read: readBlob, isRaw: true }
  const result = await sendThrough(descriptor, operation.clientFor(options), input, options)
  const bytes = unwrapData(descriptor, result) as Blob | null
  const type = result.headers.get('content-type') ?? ''
  const name =
    fileName ||
    parseFileName(result.headers.get('content-disposition') ?? '') ||
    getFallbackName(
      operation,
      result.response.url || operation.url(input, options),
      stripMediaTypeParams(type),
    )
  const file = new File(bytes ? [bytes] : [], name, { type })
  if (typeof document !== 'undefined') saveFile(file)
  return file
}
