import type { JsonType } from '@openapi-hooks/runtime/http/json-types'
import type {
  Framing,
  IndirectReason,
  Invalidation,
  MutatedEntity,
  Pagination,
  SecurityScheme,
  Stream,
} from './behavior.ts'
import type { Schema } from './schema.ts'

/** The version of the IR's format. Fields may be added within a version. */
export const IR_VERSION = 1

/**
 * The intermediate representation (IR) of an API, which emitters receive and `inspect --json`
 * prints. It has the same shape for every version of OpenAPI. It is plain data, so it can be
 * serialized with `JSON.stringify`.
 */
export interface Api {
  /** The version of the IR's format. Fields may be added within a version. */
  version: typeof IR_VERSION
  /** The spec's `info.title`. */
  title: string | undefined
  /** The spec's `info.description`. */
  description: string | undefined
  /** The URL of the spec's first server, with its variables filled in. Empty if there is none. */
  baseUrl: string
  /** The ways to authenticate that the spec declares. */
  securitySchemes: SecurityScheme[]
  /** The operations to generate, in the order of the spec. */
  operations: Operation[]
  /** The names of the fields that identify an entity in a response, the most trusted first. */
  idFields?: string[]
  /** The schemas that get a named type, sorted by name. */
  schemas: NamedSchema[]
}

/** A schema with a generated type of its own: a component, or any other target of a `$ref`. */
export interface NamedSchema {
  /** The unique id by which a schema of kind `ref` refers to this one. */
  id: string
  /** The name of the generated type, such as `Pet`. */
  name: string
  /** The other identifiers that are generated for this schema. */
  names: {
    /** The name of the Zod schema, such as `PetSchema`. */
    zod: string
    /** The name of the mock factory, such as `mockPet`. */
    mock: string
  }
  /** The definition of the schema. */
  schema: Schema
  /** For an enum, the entries of the const object that is generated beside its type. */
  constants?: [key: string, value: string | number][]
}

/**
 * The identifiers derived from an operation's name. Each is reserved even if the feature that
 * exports it is turned off, except the optional ones, which only a paginated operation has.
 */
export interface OperationNames {
  /** The name of the query or mutation hook, such as `useListPets`. */
  hook: string
  /** The name of the options factory, such as `listPetsOptions`. */
  options: string
  /** The name of the input type, such as `ListPetsInput`. */
  input: string
  /** The name of the response data type, such as `ListPetsData`. */
  data: string
  /** The name of the error type, such as `ListPetsError`. */
  error: string
  /** The name of the Suspense hook, such as `useListPetsSuspense`. */
  suspenseHook: string
  /** The name of the infinite query hook, such as `useListPetsInfinite`. */
  infiniteHook: string
  /** The name of the infinite query's options factory, such as `listPetsInfiniteOptions`. */
  infiniteOptions: string
  /** The name of the infinite query's Suspense hook, such as `useListPetsSuspenseInfinite`. */
  suspenseInfiniteHook?: string
  /** The name of the function that iterates over the pages, such as `listPetsPages`. */
  pages?: string
  /** The name of the function that streams the response, such as `chatStream`. */
  stream: string
  /** The name of the stream hook, such as `useChatStream`. */
  streamHook: string
  /** The name of the object that holds the operation's Zod schemas, such as `listPetsSchemas`. */
  zod: string
}

/** One endpoint of the API: an HTTP method on a path, or a root field of a GraphQL schema. */
export interface Operation {
  /** The name of the generated function, such as `listPets`. It is unique within the API. */
  name: string
  /** The names of the hooks, option factories and types that are generated for the operation. */
  names: OperationNames
  /** The `operationId` as written in the spec. */
  operationId: string | undefined
  /** The HTTP method, such as `GET`. Standard methods are in upper case. */
  method: string
  /** The path as written in the spec, such as `/pets/{id}`. */
  path: string
  /**
   * The path template that is appended to the base URL. It is `path` after normalizing it and
   * applying the `stripPrefix` option.
   */
  urlPath: string
  /** The URL of the operation's own server, if it differs from the API's. */
  server: string | undefined
  /** GET, HEAD and QUERY are queries and the rest are mutations, unless the `as` option is set. */
  kind: 'query' | 'mutation'
  /** The operation's `summary` in the spec, or else that of its path item. */
  summary: string | undefined
  /** The operation's `description` in the spec. */
  description: string | undefined
  /** Whether the spec marks the operation as deprecated. */
  deprecated: boolean
  /** The operation's `tags` in the spec. */
  tags: string[]
  /** The path, query, header and cookie parameters, including those of the path item. */
  parameters: Parameter[]
  /** Describes the whole query string, if the operation has an `in: querystring` parameter. */
  querystring: Body | undefined
  /** The request body, if the operation takes one. */
  body: Body | undefined
  /** The declared responses, both successes and errors. */
  responses: Response[]
  /** The default value of the request's `Accept` header. */
  accept: string
  /** The response media types that a call can choose from. Empty if there is no choice. */
  offers: string[]
  /**
   * The accepted ways to authenticate. Each names the security schemes that are required together:
   * `[['token'], ['key', 'appId']]` means `token`, or both `key` and `appId`.
   */
  security: string[][]
  /** How to read the response item by item, if it can be a stream. */
  stream: Stream | undefined
  /** How to fetch the next page, if the operation is paginated. */
  pagination: Pagination | undefined
  /** The queries to update after this mutation succeeds. Empty for a query. */
  invalidates: Invalidation[]
  /** More queries to invalidate, which are related to this mutation through its entity. */
  alsoInvalidates?: Invalidation<IndirectReason>[]
  /** The entity that this mutation changes, if its input identifies one. */
  entity?: MutatedEntity
  /** The GraphQL request to send, if the API was read from a GraphQL schema. */
  graphql?: GraphqlCall
}

/** The GraphQL request that an operation sends. */
export interface GraphqlCall {
  /** The GraphQL operation type. */
  kind: 'query' | 'mutation' | 'subscription'
  /** The name of the root field. Its value in the result is the operation's data. */
  field: string
  /** The name of the GraphQL operation in `document`. */
  operationName: string
  /** The source text of the GraphQL document to send. */
  document: string
  /** The object types involved. A mutation invalidates the queries that share one of them. */
  entities: string[]
}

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
