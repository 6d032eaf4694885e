import type { BodyEncoder, PairStyle, Values } from './descriptor.js'
import { isJson } from './media.js'
import { hasMembers, isPresent, own, presentEntries, toText, verbatim } from './values.js'

/** A field's Encoding Object: its content type, or its style. */
export type FieldEncoding = string | PairStyle

interface Part {
  name: string
  content: string | Blob
  contentType?: string | undefined
}

function partOf(name: string, value: unknown, declaredType: string | undefined): Part {
  if (value instanceof Blob) {
    const contentType = value.type || declaredType || 'application/octet-stream'
    return { name, content: value, contentType }
  }
  const contentType = declaredType ?? (hasMembers(value) ? 'application/json' : undefined)
  const content = contentType && isJson(contentType) ? JSON.stringify(value) : toText(value)
  return { name, content, contentType }
}

function partsOf(name: string, value: unknown, encoding: FieldEncoding | undefined): Part[] {
  if (typeof encoding === 'function') {
    return encoding(name, value, verbatim).map(([name, content]) => ({ name, content }))
  }
  const items = Array.isArray(value) ? value.filter(isPresent) : [value]
  return items.map((item) => partOf(name, item, encoding))
}

/** The HTML standard's escaping, which keeps a name inside its quotes and its line. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

function headOf({ name, content, contentType }: Part): string {
  const fileName =
    content instanceof Blob ? `; filename=${quoted((content as File).name || 'blob')}` : ''
  const type = contentType ? `Content-Type: ${contentType}\r\n` : ''
  return `Content-Disposition: form-data; name=${quoted(name)}${fileName}\r\n${type}\r\n`
}

/**
 * FormData cannot give a part a content type without also making it a file, and it rewrites
 * line ends, so the body is put together here. Files are still not read until they are sent.
 */
export const multipartBody =
  (encodings?: Record<string, FieldEncoding>, mediaType = 'multipart/form-data'): BodyEncoder =>
  (value) => {
    if (value instanceof FormData) return [value]
    const boundary = `----${crypto.getRandomValues(new Uint32Array(4)).join('')}`
    const chunks = presentEntries(value as Values)
      .flatMap(([name, field]) => partsOf(name, field, own(encodings, name)))
      .flatMap((part) => [`--${boundary}\r\n`, headOf(part), part.content, '\r\n'])
    return [new Blob([...chunks, `--${boundary}--\r\n`]), `${mediaType}; boundary=${boundary}`]
  }
