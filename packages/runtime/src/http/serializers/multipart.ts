import { stringifyJson } from '../../utils/json.js'
import type { Values } from '../../utils/values.js'
import {
  containsBytes,
  getOwn,
  isBinary,
  isBytes,
  isObjectOrArray,
  listPresentEntries,
  skipEncoding,
  stringifyValue,
  toPresentItems,
} from '../../utils/values.js'
import type { BodyEncoder, PairStyle } from '../descriptor.js'
import { isJson } from '../media-type.js'
import { DeviceFile } from './uri-files.js'

/** The content type or the style that a field's Encoding Object specifies. */
export type FieldEncoding = string | PairStyle

interface Part {
  /** The parts of an array body have no name, except in `multipart/form-data`. */
  name: string | undefined
  content: string | Blob | DeviceFile
  contentType?: string | undefined
}

function createPart(name: string | undefined, value: unknown, encoding?: FieldEncoding): Part {
  const declaredType = (typeof encoding === 'string' && encoding) || undefined
  const fileType = declaredType ?? 'application/octet-stream'
  if (value instanceof DeviceFile)
    return { name, content: value, contentType: value.type || fileType }
  if (isBytes(value)) {
    const content = value instanceof Blob ? value : new Blob([value])
    return { name, content, contentType: content.type || fileType }
  }
  const label = name === undefined ? 'a part' : `the part "${name}"`
  if (isBinary(value)) throw new Error(`${label} is a stream or other binary data: pass a Blob`)
  // JSON would turn the file into `{}`, and the upload would appear to succeed.
  if (containsBytes(value)) {
    throw new Error(`${label} has a nested file: send the file as a part of its own`)
  }
  // An object is serialized as JSON, so it must not be labeled as another format, such as XML.
  const acceptsJson =
    declaredType && (isJson(declaredType) || declaredType.startsWith('text/plain'))
  const contentType = isObjectOrArray(value) && !acceptsJson ? 'application/json' : declaredType
  const content = contentType && isJson(contentType) ? stringifyJson(value) : stringifyValue(value)
  return { name, content, contentType }
}

/** Creates a field's parts. A style can only write strings, so it is ignored for files. */
const createFieldParts = (
  name: string,
  value: unknown,
  encoding: FieldEncoding | undefined,
): Part[] =>
  typeof encoding === 'function' && !containsBytes(value)
    ? encoding(name, value, skipEncoding).map(([name, content]) => ({ name, content }))
    : toPresentItems(value).map((item) => createPart(name, item, encoding))

/** Escapes the quotes and line breaks of a name, as the HTML standard does. */
const escapeName = (name: string): string => name.replace(/["\r\n]/g, encodeURIComponent)

const quoteName = (name: string): string => `"${escapeName(name)}"`

function formatPartHeaders({ name, content, contentType }: Part): string {
  const fileName =
    content instanceof Blob ? `; filename=${quoteName((content as File).name || 'blob')}` : ''
  const disposition =
    name === undefined
      ? ''
      : `Content-Disposition: form-data; name=${quoteName(name)}${fileName}\r\n`
  return `${disposition}${contentType ? `Content-Type: ${contentType}\r\n` : ''}\r\n`
}

const FORM_DATA = 'multipart/form-data'

/** The boundary has no letters, because a Blob converts its type to lowercase. */
function createBoundary(): string {
  const empty = new Uint32Array(4)
  // React Native has no `crypto`.
  const numbers =
    globalThis.crypto?.getRandomValues(empty) ?? empty.map(() => Math.random() * 2 ** 32)
  return `----${numbers.join('')}`
}

/** Returns a value for React Native's FormData. Its `fetch` reads the keys, and Expo's calls `bytes`. */
function toNativePart(content: string | DeviceFile, type: string | undefined): unknown {
  const isText = typeof content === 'string'
  if (isText && !type) return content
  const readBytes = async (): Promise<Uint8Array> =>
    isText ? new TextEncoder().encode(content) : new Uint8Array(await content.arrayBuffer())
  const part = isText ? { string: content, type } : { ...content, type }
  return Object.defineProperty(part, 'bytes', { value: readBytes })
}

/** Hands the parts to React Native's FormData, which alone can read a file by its URI. */
function toNativeForm(parts: Part[], mediaType: string): FormData {
  if (mediaType !== FORM_DATA)
    throw new Error(`${mediaType} cannot carry a { uri } file: pass a Blob`)
  const form = new FormData()
  for (const { name = '', content, contentType } of parts) {
    if (content instanceof Blob) {
      throw new Error(`the part "${name}" is a Blob beside a { uri } file: pass all files one way`)
    }
    form.append(escapeName(name), toNativePart(content, contentType) as Blob)
  }
  return form
}

/**
 * Builds a multipart body by hand, because FormData rewrites line breaks and cannot set a part's
 * content type without making it a file. Files are still not read until they are sent.
 *
 * For an array body, `encodings` is keyed by index, with `*` for the remaining items.
 */
export const multipartBody =
  (encodings?: Record<string, FieldEncoding>, mediaType: string = FORM_DATA): BodyEncoder =>
  (value) => {
    if (value instanceof FormData) return [value]
    const createObjectParts = (fields: unknown, encoding?: FieldEncoding): Part[] => {
      if (isBinary(fields))
        throw new Error('body has a file with no field name: pass { name: file }')
      return listPresentEntries(fields as Values).flatMap(([name, field]) =>
        createFieldParts(name, field, encoding ?? getOwn(encodings, name)),
      )
    }
    const createItemParts = ([index, item]: [string, unknown]): Part[] => {
      const encoding = encodings?.[index] ?? encodings?.['*']
      if (mediaType === FORM_DATA) return createObjectParts(item, encoding)
      return [createPart(undefined, item, encoding)]
    }
    const parts = Array.isArray(value)
      ? listPresentEntries(value).flatMap(createItemParts)
      : createObjectParts(value)

    if (parts.some(({ content }) => content instanceof DeviceFile)) {
      return [toNativeForm(parts, mediaType)]
    }
    const boundary = createBoundary()
    const chunks = parts.flatMap((part) => [
      `--${boundary}\r\n`,
      formatPartHeaders(part),
      part.content as BlobPart,
      '\r\n',
    ])
    const type = `${mediaType}; boundary=${boundary}`
    return [new Blob([...chunks, `--${boundary}--\r\n`], { type })]
  }
