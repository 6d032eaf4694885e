import type { Values } from '../../utils/values.js'
import {
  containsBytes,
  isBytes,
  isObjectOrArray,
  own,
  presentEntries,
  toPresentItems,
  toText,
  verbatim,
} from '../../utils/values.js'
import type { BodyEncoder, PairStyle } from '../descriptor.js'
import { isJson } from '../media-type.js'

/** A field's Encoding Object: its content type, or its style. */
export type FieldEncoding = string | PairStyle

interface Part {
  /** The parts of a list have none, outside `multipart/form-data`. */
  name: string | undefined
  content: string | Blob
  contentType?: string | undefined
}

function createPart(name: string | undefined, value: unknown, encoding?: FieldEncoding): Part {
  const declaredType = (typeof encoding === 'string' && encoding) || undefined
  if (isBytes(value)) {
    const content = value instanceof Blob ? value : new Blob([value])
    return {
      name,
      content,
      contentType: content.type || declaredType || 'application/octet-stream',
    }
  }
  // As JSON the file would be `{}`, and the upload would seem to have worked.
  if (containsBytes(value)) throw new Error(`a file inside the part "${name}" cannot be sent`)
  // An object is written as JSON, and must not be labelled as XML or the like.
  const acceptsJson =
    declaredType && (isJson(declaredType) || declaredType.startsWith('text/plain'))
  const contentType = isObjectOrArray(value) && !acceptsJson ? 'application/json' : declaredType
  const content = contentType && isJson(contentType) ? JSON.stringify(value) : toText(value)
  return { name, content, contentType }
}

/** A style writes text, so files keep their own parts whatever the encoding says. */
const createFieldParts = (
  name: string,
  value: unknown,
  encoding: FieldEncoding | undefined,
): Part[] =>
  typeof encoding === 'function' && !containsBytes(value)
    ? encoding(name, value, verbatim).map(([name, content]) => ({ name, content }))
    : toPresentItems(value).map((item) => createPart(name, item, encoding))

/** The HTML standard's escaping, which keeps a name inside its quotes and its line. */
const quoteName = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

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

/**
 * FormData cannot give a part a content type without also making it a file, and it rewrites
 * line ends, so the body is put together here. Files are still not read until they are sent.
 * The encodings of a list are named by position, with `*` for the rest.
 */
export const multipartBody =
  (encodings?: Record<string, FieldEncoding>, mediaType: string = FORM_DATA): BodyEncoder =>
  (value) => {
    if (value instanceof FormData) return [value]
    const createObjectParts = (fields: unknown, encoding?: FieldEncoding): Part[] =>
      presentEntries(fields as Values).flatMap(([name, field]) =>
        createFieldParts(name, field, encoding ?? own(encodings, name)),
      )
    const parts = Array.isArray(value)
      ? presentEntries(value).flatMap(([index, item]) => {
          const encoding = encodings?.[index] ?? encodings?.['*']
          return mediaType === FORM_DATA
            ? createObjectParts(item, encoding)
            : createPart(undefined, item, encoding)
        })
      : createObjectParts(value)

    // Digits alone, since a Blob's type is put in lower case.
    const boundary = `----${crypto.getRandomValues(new Uint32Array(4)).join('')}`
    const chunks = parts.flatMap((part) => [
      `--${boundary}\r\n`,
      formatPartHeaders(part),
      part.content,
      '\r\n',
    ])
    const type = `${mediaType}; boundary=${boundary}`
    return [new Blob([...chunks, `--${boundary}--\r\n`], { type })]
  }
