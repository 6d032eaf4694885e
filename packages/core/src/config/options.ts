import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Emitter, GeneratedFile } from '../model/emitter.ts'
import type { ConvertOptions } from './convert-options.ts'
import type { HookLibraryName } from './hook-libraries.ts'
import type {
  ExcludeFilter,
  OperationFilter,
  OperationInfo,
  OperationOptions,
  PaginationOptions,
} from './operation-options.ts'

/** The schema that a `renameSchemas` function is asked about. */
export interface SchemaInfo {
  /** The name that the schema's type gets unless it is renamed, such as `PetDto`. */
  name: string
  /** The schema's key in `components.schemas`, if it is there. */
  key: string | undefined
}

/** The parsed spec, in its own version of OpenAPI. */
export type SpecDocument = Record<string, unknown>

/** What one run generated for one API. */
export interface GenerateResult {
  /** The API's `name` option. */
  name: string
  /** The absolute path of the generated folder. */
  output: string
  /** Every generated file, whether or not this run changed it. */
  files: GeneratedFile[]
  /** Problems in the spec, the folder or the installed versions that did not stop the run. */
  warnings: Diagnostic[]
}

/** A spec that is downloaded from a server. */
export interface UrlInput {
  /** The http or https URL of the spec. */
  url: string
  /** Headers for the request, such as `Authorization`. They are sent only to the spec's origin. */
  headers?: Record<string, string | undefined> | undefined
  /**
   * Milliseconds between checks for a new version in development, or `false` for none.
   * @default 2000
   */
  poll?: number | false | undefined
}

/** Which side of a call is checked against its Zod schema. */
export type ValidationMode = 'request' | 'response' | 'both'

/** A hook library, or `false` for no hooks. */
export type Hooks = HookLibraryName | false

/** The options of one API, for a bundler plugin or for `openapi-hooks.config.ts`. */
export interface Options {
  /**
   * Path of a config file to take the options from, such as one in a monorepo's shared package.
   * Paths in that file are relative to its own folder. No other option may be set beside this one.
   *
   * @example
   * config: '../../packages/api/openapi-hooks.config.ts'
   */
  config?: string | undefined
  /**
   * The spec: a file path, a URL, or a document that is already parsed.
   * @default the first `openapi.*` or `swagger.*` (yaml, yml, json) in the project root
   */
  input?: string | UrlInput | { document: object } | undefined
  /**
   * The name of the API. It is imported as `virtual:<name>`, and its query keys start with it.
   * @default 'api'
   */
  name?: string | undefined
  /**
   * The folder to write the generated code to. Your tsconfig has to include it.
   * @default `src/generated/<name>`, or `generated/<name>` in a project without `src`
   */
  output?: string | undefined
  /**
   * The library to generate hooks for. `false` generates only the functions and types.
   * @default 'react-query', or 'nuxt' in a project with a `nuxt.config`
   */
  hooks?: Hooks | undefined
  /**
   * The base URL of every request, until the app changes it with `client.configure`.
   * @default the spec's first server
   */
  baseUrl?: string | undefined
  /**
   * Path of a module that configures the client. Its default export, `(client) => void`, runs
   * before the client's first use.
   */
  setup?: string | undefined
  /** Generates only the operations that match every field of this filter. */
  include?: OperationFilter | undefined
  /** Leaves out the operations that match any field of this filter. */
  exclude?: ExcludeFilter | undefined
  /**
   * Renames operations, together with their hooks and types. A map is keyed by operationId, default
   * name or `'GET /path'`. A function returns the new name, or undefined to keep the default.
   *
   * @example
   * rename: { 'GET /pets': 'listPets' }
   */
  rename?: Record<string, string> | ((operation: OperationInfo) => string | undefined) | undefined
  /**
   * Renames the types of schemas, together with their Zod schemas and mocks. A map is keyed by the
   * schema's key in the spec or by its default name. A function returns the new name, or undefined
   * to keep the default.
   *
   * @example
   * renameSchemas: { PetDto: 'Pet' }
   */
  renameSchemas?: Record<string, string> | ((schema: SchemaInfo) => string | undefined) | undefined
  /**
   * Which enums get a type and a const object of their values. With `'all'`, so does an enum that is
   * written inline: the `status` of a `Pet` is a `PetStatus`.
   * @default 'named'
   */
  enums?: 'named' | 'all' | undefined
  /**
   * How the optional properties of responses are typed and validated. Requests are not affected.
   *
   * - `'declared'`: as the spec says.
   * - `'required'`: they are always there, as with Spring and Pydantic.
   * - `'nullable'`: they may also be null, as with Go.
   * @default 'declared'
   */
  responseProperties?: 'declared' | 'required' | 'nullable' | undefined
  /**
   * Converts values between the wire and the app, in both directions.
   *
   * @example
   * convert: { dates: true, int64: 'bigint', camelCase: true }
   */
  convert?: ConvertOptions | undefined
  /**
   * Names of parameters that the client's `parameters` setting supplies. They are optional in the
   * input of every operation.
   *
   * @example
   * globalParameters: ['X-Tenant', 'api-version']
   */
  globalParameters?: string[] | undefined
  /**
   * Paths of OpenAPI Overlay documents that correct the spec. They are applied in order, before
   * `transform`, and are watched like the spec.
   *
   * @example
   * overlays: ['fixes.overlay.yaml']
   */
  overlays?: string[] | undefined
  /**
   * Edits the parsed spec before code is generated from it. It may change the document in place or
   * return a new one, and may be async.
   */
  transform?(document: SpecDocument): unknown
  /** Removes a leading path, such as `/api`, from every operation that has it. */
  stripPrefix?: string | undefined
  /**
   * Whether to detect paginated operations and generate infinite queries for them. An object holds
   * settings for every query that they fit, and an operation's own settings take precedence.
   * @default true
   *
   * @example
   * pagination: { style: 'page', param: 'p', end: 'empty' }
   */
  pagination?: boolean | PaginationOptions | undefined
  /**
   * Which queries a successful mutation invalidates.
   *
   * - `true`: the related queries, and every query that holds an outdated copy of an entity.
   * - `'all'`: every query of the API.
   * - `'paths'`: only the queries on the mutation's path, and the lists of its type.
   * - `false`: only those that `invalidates` names.
   * @default true
   */
  invalidation?: boolean | 'all' | 'paths' | undefined
  /**
   * Logs a line for each mutation, with the queries that it invalidated and why. A production build
   * logs nothing.
   * @default false
   */
  logInvalidation?: boolean | undefined
  /**
   * Settings for single operations, keyed by their generated names.
   *
   * @example
   * operations: { searchPets: { as: 'query' } }
   */
  operations?: Record<string, OperationOptions> | undefined
  /**
   * Adds `virtual:<name>/paths`, which has calls by method and path, and types for openapi-fetch.
   * @default false
   */
  paths?: boolean | undefined
  /**
   * Adds `virtual:<name>/proxy`, which forwards the API through one catch-all route of your server.
   * @default false
   */
  proxy?: boolean | undefined
  /**
   * Adds `virtual:<name>/zod`, which has a Zod schema for each type. With `validate`, requests,
   * responses or both are also checked at run time.
   * @default false
   */
  zod?: boolean | { validate?: ValidationMode | undefined } | undefined
  /**
   * Adds `virtual:<name>/mocks` and `virtual:<name>/msw`. With `serve`, Vite's dev server answers
   * the API's requests with mock data.
   * @default false
   */
  mocks?: boolean | { serve?: boolean | undefined } | undefined
  /**
   * Whether to write a `.gitignore` in the generated folder. Set it to `false` to commit the
   * folder.
   * @default true
   */
  gitignore?: boolean | undefined
  /** A comment for the top of each generated module. */
  banner?: string | undefined
  /** Custom emitters, which generate more files from the same IR as the built-in ones. */
  emitters?: Emitter[] | undefined
  /** Turns the generated folder into an npm package with this name and version. */
  package?: { name: string; version: string } | undefined
  /** Called after each run has written its files, also when none of them changed. */
  onGenerated?: ((result: GenerateResult) => unknown) | undefined
}

/** The options of one API, or an array with the options of several. */
export type Config = Options | Options[]

/** Options with their defaults filled in and their paths made absolute. */
export interface ResolvedOptions extends Options {
  root: string
  name: string
  output: string
  hooks: Hooks
  gitignore: boolean
}
