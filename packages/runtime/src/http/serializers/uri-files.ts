// React Native names a file on the device as `{ uri, name, type }`, and reads it while sending.
import type { UriFile } from '../../utils/sendable.js'
import {
  getOwn,
  isBinary,
  isRecord,
  listPresentEntries,
  rejectBytes,
  type Values,
} from '../../utils/values.js'
import type { BodyEncoder } from '../descriptor.js'

/**
 * When an object with a `uri` is a file: where the spec declares one, never where it declares an
 * object, and otherwise only if the URI is local to a device.
 */
export type UriFileRule = 'always' | 'never' | 'local'

const LOCAL_URI = /^(file|content|ph|assets-library):/

/** React Native's FormData has no `get`, and Expo's keeps the object. Others make it a string. */
function canSendUris(): boolean {
  const form = new FormData()
  form.append('file', { uri: '' } as never)
  return typeof form.get?.('file') !== 'string'
}

/** Uses XMLHttpRequest, which reads every kind of local URI, but on Android only as a Blob. */
const readUri = (uri: string): Promise<Blob> =>
  new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest()
    const fail = (): void => reject(new TypeError(`${uri} could not be read`))
    xhr.open('GET', uri)
    xhr.responseType = 'blob'
    xhr.onload = () => (xhr.status < 300 ? resolve(xhr.response) : fail())
    xhr.onerror = fail
    xhr.send()
  })

/** A file to upload. React Native sends it by its `uri`, and Expo's `fetch` reads it. */
export class DeviceFile {
  readonly uri: string
  readonly name: string
  readonly type: string

  constructor({ uri, name, type }: UriFile) {
    this.uri = uri
    this.name = name || /^(?!data:).*\/([^/?#]+)/.exec(uri)?.[1] || 'blob'
    // An image picker's `type` is only `image`, which Android refuses as a media type.
    this.type = type?.includes('/') ? type : ''
  }

  /** This makes it binary data to the checks that keep files out of JSON. */
  get [Symbol.toStringTag](): string {
    return 'File'
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return new Response(await readUri(this.uri)).arrayBuffer()
  }
}

function markFile(value: unknown, rule: UriFileRule, path: string): unknown {
  const uri = isRecord(value) && !(value instanceof Blob) && value.uri
  if (typeof uri !== 'string' || rule === 'never') return value
  if (rule === 'local' && !(LOCAL_URI.test(uri) && canSendUris())) return value
  if (!canSendUris())
    throw new Error(`${path} is a { uri } file, which needs React Native: pass a Blob`)
  return new DeviceFile(value as UriFile)
}

/** Marks the files among a body's fields. A body without any is returned as it is. */
function markFields(body: unknown, rules: Record<string, UriFileRule>): unknown {
  if (Array.isArray(body)) return body.map((item) => markFields(item, rules))
  if (!isRecord(body) || isBinary(body)) return body
  const changed: Values = {}
  for (const [name, field] of listPresentEntries(body)) {
    const rule = getOwn(rules, name) ?? rules['*'] ?? 'local'
    const items = [field].flat().map((item) => markFile(item, rule, `body.${name}`))
    if (!items.some((item) => item instanceof DeviceFile)) continue
    changed[name] = Array.isArray(field) ? items : items[0]
  }
  return Object.keys(changed).length > 0 ? { ...body, ...changed } : body
}

/**
 * Lets an encoder take `{ uri, name, type }` for a file. `fieldRules` is keyed by the name of a
 * field, with `*` for the others, and `bodyRule` is for the body as a whole.
 */
export const withUriFiles =
  (
    encode: BodyEncoder,
    fieldRules: Record<string, UriFileRule> = {},
    bodyRule: UriFileRule = 'never',
  ): BodyEncoder =>
  (value, mediaType) => {
    const marked = markFields(markFile(value, bodyRule, 'body'), fieldRules)
    const encoded = encode(marked, mediaType)
    if (typeof encoded[0] === 'string') rejectBytes(marked, 'body')
    return encoded
  }
