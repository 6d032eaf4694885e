// The parts of the IR that describe an operation's request and its responses.
import type { JsonType } from '@openapi-hooks/runtime/http/json-types'
import type { Framing } from './behavior.ts'
import type { Schema } from './schema.ts'

/** The part of the request that carries a parameter. */
export type Location = 'path' | 'query' | 'header' | 'cookie'

/** A value of OpenAPI's `style` field, or `tabDelimited` for Swagger 2's `tsv` format. */
export type StyleName =
  | 'simple'
  | 'label'
  | 'matrix'
  | 'form'
  | 'cookie'
  | 'spaceDelimited'
  | 'pipeDelimited'
  | 'tabDelimited'
  | 'deepObject'

/** How a parameter or form field is serialized. */
export interface Style {
  /**
   * The serialization style. `json`, `formText` and `text` are for a parameter that is declared
   * with `content` instead of `schema`.
   */
  name: StyleName | 'json' | 'formText' | 'text'
  /** Whether each array item or object property is sent separately, as in `id=1&id=2`. */
  explode: boolean
  /** Whether reserved URL characters, such as `/`, are sent without percent-encoding. */
  allowReserved: boolean
}

/** A path, query, header or cookie parameter of an operation. */
export interface Parameter {
  /** The name as it is sent in the request. */
  name: string
  /** The name in a call's input, if `convert.camelCase` makes it another. */
  appName?: string
  /** The part of the request that carries the parameter. */
  in: Location
  /** Whether a call must provide a value. */
  required: boolean
  /** How the value is serialized. */
  style: Style
  /** The schema of the value. It also holds the parameter's description. */
  schema: Schema
  /**
   * Set for a path parameter whose slashes are sent as they are. It is the pattern of the value, in
   * which `*` is one segment and `**` is one or more, such as `sheds/*`.
   */
  segments?: string
  /** Set if the client's `parameters` can supply the value. `required` is then false. */
  global?: {
    /** The name as the `globalParameters` option writes it. */
    name: string
    /** Whether the request needs a value, from the call or from the client. */
    required: boolean
  }
}

/** How one field of a form body is encoded, if that differs from the default. */
export interface FieldEncoding {
  /** The field's name. In a multipart array, it is an index, or `*` for all remaining items. */
  name: string
  /** The `Content-Type` of the field. */
  contentType?: string
  /** How the field is serialized, if it is encoded like a query parameter. */
  style?: Style
}

/** One media type of a request body or response. `format` says how it is encoded and decoded. */
export type Content = {
  /** The media type, such as `application/json`. */
  mediaType: string
  /** The schema of the value that the app sees. Text is a string, and a stream is an array. */
  schema: Schema
  /** Set for a successful response that servers also send without encoding it as JSON. */
  bare?: {
    /** Whether such a body is read as a string or as a `Blob`. */
    format: 'text' | 'binary'
    /** The body is parsed only if it is JSON of one of these types. */
    jsonTypes: JsonType[]
  }
} & (
  | {
      /** The body is JSON, a string or a `Blob`. */
      format: 'json' | 'text' | 'binary'
    }
  | {
      /** The response can have any media type, so its `Content-Type` decides how it is parsed. */
      format: 'any'
    }
  | {
      /** The body is a URL-encoded form or a multipart message. */
      format: 'form' | 'multipart'
      /** The fields whose encoding differs from the default. */
      fields: FieldEncoding[]
    }
  | {
      /** The body is a stream of items, such as server-sent events or JSON Lines. */
      format: 'stream'
      /** How the stream is split into items. */
      framing: Framing
    }
)

/** A request body, or the value of an `in: querystring` parameter. */
export interface Body {
  /** Whether a call must provide a value. */
  required: boolean
  /** The body's `description` in the spec. */
  description: string | undefined
  /** The supported media types. The first is sent unless a call chooses another. */
  contents: [Content, ...Content[]]
}

/** A header of a response. */
export interface ResponseHeader {
  /** The header's name, in lower case. */
  name: string
  /** The schema of the value, or of one item if it is a list. It is always a scalar. */
  schema: Schema
}

/** A response that an operation declares for one status. */
export interface Response {
  /** A status code such as `200`, a range such as `4XX`, or `default`. */
  status: string
  /** True for a 2xx status, and for `default` when no success, redirect or upgrade is declared. */
  isSuccess: boolean
  /** The response's `description` in the spec. */
  description: string | undefined
  /** The names of the declared headers, in lower case. */
  headers: string[]
  /** The headers that the spec marks as required. Absent if there are none. */
  requiredHeaders?: ResponseHeader[]
  /** The media types of the body, with the preferred one first. Empty if there is no body. */
  contents: Content[]
  /** The schema of the body when the call does not choose a media type. */
  schema: Schema
}
