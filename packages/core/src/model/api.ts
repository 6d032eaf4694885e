import type {
  IndirectReason,
  Invalidation,
  MutatedEntity,
  Pagination,
  SecurityScheme,
  Stream,
} from './behavior.ts'
import type { Body, Parameter, Response } from './messages.ts'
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
