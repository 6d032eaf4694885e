import type { Framing, Invalidation, Pagination, SecurityScheme, Stream } from './behavior.ts'
import type { Schema } from './schema.ts'

export const IR_VERSION = 1

/** Everything that emitters know of an API. It is plain data, and survives `JSON.stringify`. */
export interface Api {
  version: typeof IR_VERSION
  title: string | undefined
  description: string | undefined
  /** The first server, with its variables filled in. */
  baseUrl: string
  securitySchemes: SecurityScheme[]
  operations: Operation[]
  schemas: NamedSchema[]
}

export interface NamedSchema {
  /** What references call it. */
  id: string
  /** The identifier of its type. */
  name: string
  names: { zod: string; mock: string }
  schema: Schema
  /** The members of its const object, for an enum. */
  constants?: [key: string, value: string | number][]
}

/** The identifiers that derive from an operation's name. */
export interface OperationNames {
  hook: string
  options: string
  input: string
  data: string
  error: string
  suspenseHook: string
  infiniteHook: string
  infiniteOptions: string
  stream: string
  streamHook: string
  zod: string
}

export interface Operation {
  name: string
  names: OperationNames
  operationId: string | undefined
  method: string
  /** As the spec writes it. */
  path: string
  /** The template that is sent after the base URL. */
  urlPath: string
  /** Its own server, when that is not the API's. */
  server: string | undefined
  kind: 'query' | 'mutation'
  summary: string | undefined
  description: string | undefined
  deprecated: boolean
  tags: string[]
  parameters: Parameter[]
  /** The schema of the whole query string, for `in: querystring`. */
  querystring: Body | undefined
  body: Body | undefined
  responses: Response[]
  /** The Accept header. */
  accept: string
  /** The media types that a call may ask for, when there is a choice. */
  offers: string[]
  /** The alternatives that it accepts, each a list of schemes that are needed together. */
  security: string[][]
  stream: Stream | undefined
  pagination: Pagination | undefined
  invalidates: Invalidation[]
  graphql?: GraphqlCall
}

/** How an operation is asked for in GraphQL. */
export interface GraphqlCall {
  kind: 'query' | 'mutation' | 'subscription'
  /** The root field. The operation's data is its value. */
  field: string
  operationName: string
  document: string
  /** The object types that it is about. */
  entities: string[]
}

export type Location = 'path' | 'query' | 'header' | 'cookie'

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

export interface Style {
  /** The last three stand for a parameter that is given by `content`. */
  name: StyleName | 'json' | 'formText' | 'text'
  explode: boolean
  allowReserved: boolean
}

export interface Parameter {
  name: string
  in: Location
  required: boolean
  style: Style
  /** Carries the parameter's description too. */
  schema: Schema
}

/** How one field of a form is written, where that is not the default. */
export interface FieldEncoding {
  /** For a multipart list, a position or `*` for the rest. */
  name: string
  contentType?: string
  style?: Style
}

export type Content = {
  mediaType: string
  /** The value as the app has it: text is a string, and a stream the list of its items. */
  schema: Schema
} & (
  | { format: 'json' | 'text' | 'binary' }
  /** A reply of any media type, which is read by the one it names. */
  | { format: 'any' }
  | { format: 'form' | 'multipart'; fields: FieldEncoding[] }
  | { format: 'stream'; framing: Framing }
)

export interface Body {
  required: boolean
  description: string | undefined
  /** The first is sent unless a call names another. */
  contents: [Content, ...Content[]]
}

export interface Response {
  /** A code, a range such as `4XX`, or `default`. */
  status: string
  isSuccess: boolean
  description: string | undefined
  /** The names of its headers, in lower case. */
  headers: string[]
  contents: Content[]
  /** What it gives when the call names no media type. */
  schema: Schema
}
