import { decodeUtf8 } from '../http/charset.js'
import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import { stripMediaTypeParams } from '../http/media-type.js'
import type { AnyOperation, Arguments, Operation } from '../http/operation.js'
import { readBlob } from '../http/readers.js'
import { sendWithWrappers, unwrapData } from '../http/send.js'
import { percentDecodeBytes } from '../utils/values.js'

/** Options for `download`: the usual per-request options, and `fileName`. */
export interface DownloadOptions extends CallOptions<string> {
  /**
   * The name of the file. By default it comes from the Content-Disposition header, or else from the
   * URL, or else from the operation's name.
   */
  fileName?: string | undefined
}

/** A parameter of Content-Disposition: RFC 6266, and the variants that servers really send. */
const PARAMETER = /(?:^|;)\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g

/** Decodes a Latin-1 header value, where each character is a byte. Returns undefined on failure. */
function decodeBytes(text: string, charset: string): string | undefined {
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0))
  try {
    if (/^utf-?8$/i.test(charset)) return decodeUtf8(bytes)
    return new TextDecoder(charset, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/**
 * Keeps a path's last segment, without characters that could hide the file or fake its extension.
 */
const sanitizeFileName = (name: string): string =>
  name
    .replace(/.*[/\\]/s, '')
    .replace(/[\p{Cc}\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/^[\s.]+/, '')
    .trim()

/** Decodes percent-encoded or raw UTF-8. Neither is standard here, but browsers accept both. */
const decodeFileName = (text: string): string =>
  decodeBytes(percentDecodeBytes(text), 'utf-8') ?? text

/** Returns the file name in a Content-Disposition header, or an empty string if there is none. */
function parseFileName(disposition: string): string {
  const parameters = new Map(
    [...disposition.matchAll(PARAMETER)].map(([, name = '', quoted, bare = '']) => [
      name.toLowerCase(),
      // Only `\"` and `\\` are unescaped. Any other backslash is probably from a Windows path.
      quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim(),
    ]),
  )
  const [, charset, text] = /^([^']*)'[^']*'(.*)/.exec(parameters.get('filename*') ?? '') ?? []
  const extended = text && decodeBytes(percentDecodeBytes(text), charset || 'utf-8')
  return (
    sanitizeFileName(extended ?? '') ||
    sanitizeFileName(decodeFileName(parameters.get('filename') ?? ''))
  )
}

/** Some browsers are still reading the file well after the click. */
const REVOKE_DELAY_MS = 60_000

/** Returns `.txt` for plain text, a short subtype such as `.png` for other types, or else ''. */
function guessExtension(mediaType: string): string {
  if (mediaType === 'text/plain') return '.txt'
  const subtype = /^\w+\/(?:x-)?([a-z\d]{2,4})(?:\+\w+)?$/.exec(mediaType)?.[1]
  return subtype ? `.${subtype}` : ''
}

/**
 * Names a file after the URL's last segment if it has an extension, or else after the operation.
 */
function getFallbackName(operation: AnyOperation, url: string, mediaType: string): string {
  const lastSegment = sanitizeFileName(decodeFileName(url.replace(/[?#].*/s, '')))
  return /\.[a-z]\w*$/i.test(lastSegment)
    ? lastSegment
    : operation.descriptor.name + guessExtension(mediaType)
}

function saveFile(file: File): void {
  const link = document.createElement('a')
  // With its real type, an HTML file at this URL could run as a page on the app's origin.
  link.href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }))
  link.download = file.name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY_MS)
}

/**
 * Calls an operation and resolves with the response body as a `File`, byte for byte, whatever its
 * media type. In a browser, it also saves the file.
 *
 * @example
 * ```ts
 * const file = await download(getPhoto, { path: { id: 7 } })
 * ```
 */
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
  const result = await sendWithWrappers(descriptor, operation.getClient(options), input, options)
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
