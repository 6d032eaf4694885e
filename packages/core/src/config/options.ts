import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Emitter, GeneratedFile } from '../model/emitter.ts'
import type { HookLibraryName } from './hook-libraries.ts'

/** Chooses operations. */
export interface OperationFilter {
  tags?: string | string[]
  /** Globs over the spec's own paths, such as `/admin/**`. */
  paths?: string | string[]
  methods?: string | string[]
  operationIds?: string | string[]
}

/** What `rename` knows of an operation. */
export interface OperationInfo {
  /** The name it would get by default. */
  name: string
  operationId: string | undefined
  /** In upper case. */
  method: string
  path: string
  tags: string[]
}

/** How an operation pages. A place in the reply is a dotted path, or `''` for the reply itself. */
export interface PaginationOptions {
  style?: 'cursor' | 'offset' | 'page' | 'lastItem' | 'url' | 'link'
  /** The query parameter or body field that selects a page. */
  param?: string
  /** The one that gives its size. */
  limit?: string
  /** The first page's number or offset. */
  first?: number
  items?: string
  /** The next cursor, page number or URL. */
  next?: string
  hasMore?: string
  total?: string
  totalPages?: string
  /** For `lastItem`, the field of an item that the next page starts after. */
  itemKey?: string
}

export interface OperationOptions {
  /** Overrides the rule that GET, HEAD and QUERY are queries and the rest mutations. */
  as?: 'query' | 'mutation'
  /** Amends the guess, or turns it off. */
  pagination?: PaginationOptions | false
  /** Names of queries: a list adds to the guess, `only` replaces it, and `false` turns it off. */
  invalidates?: string[] | { only: string[] } | false
  /** For GraphQL, the selection in place of the default one, such as `{ id name }`. */
  select?: string
}

/** The parsed spec, in its own version of OpenAPI. */
export type SpecDocument = Record<string, unknown>

export interface GenerateResult {
  name: string
  /** The absolute path of the generated folder. */
  output: string
  files: GeneratedFile[]
  warnings: Diagnostic[]
}

export interface UrlInput {
  url: string
  /** Sent to the spec's own origin alone. */
  headers?: Record<string, string | undefined> | undefined
  /**
   * Milliseconds between checks for a new version in development, or `false` for none.
   * @default 2000
   */
  poll?: number | false | undefined
}

export type Validate = 'request' | 'response' | 'both'

export type Hooks = HookLibraryName | false

export interface Options {
  /**
   * The spec: a path, a URL, or a document that is already parsed.
   * @default the first `openapi.*` or `swagger.*` (yaml, yml, json) in the root
   */
  input?: string | UrlInput | { document: object } | undefined
  /**
   * The module is `virtual:<name>`. Also the first part of every cache key.
   * @default 'api'
   */
  name?: string | undefined
  /**
   * The generated folder.
   * @default `src/generated/<name>`, or `generated/<name>` without a `src`
   */
  output?: string | undefined
  /**
   * The library that the hooks are for. `false` generates the operations and types alone.
   * @default 'react-query', or 'nuxt' beside a `nuxt.config`
   */
  hooks?: Hooks | undefined
  /**
   * The client's starting base URL.
   * @default the spec's first server
   */
  baseUrl?: string | undefined
  /** A module whose default export, `(client) => void`, runs before the client's first use. */
  setup?: string | undefined
  /** Keeps only the operations that match every field given. */
  include?: OperationFilter | undefined
  /** Drops the operations that match any field given. */
  exclude?: OperationFilter | undefined
  /** New names, by operationId, default name or `'GET /path'`; or a function that gives one. */
  rename?: Record<string, string> | ((operation: OperationInfo) => string | undefined) | undefined
  /** Edits the document in place, or returns another. */
  transform?(document: SpecDocument): unknown
  /** Removes a leading path, such as `/api`, from every operation that has it. */
  stripPrefix?: string | undefined
  /**
   * `false` turns off the guessing of how operations page.
   * @default true
   */
  pagination?: boolean | undefined
  /**
   * `false` turns off the guessing of which queries a mutation refreshes.
   * @default true
   */
  invalidation?: boolean | undefined
  /** Settings for single operations, by their generated names. */
  operations?: Record<string, OperationOptions> | undefined
  /**
   * Adds `virtual:<name>/paths`: calls by method and path, and types for openapi-fetch.
   * @default false
   */
  paths?: boolean | undefined
  /**
   * Adds `virtual:<name>/proxy`, a backend-for-frontend for one catch-all route.
   * @default false
   */
  proxy?: boolean | undefined
  /**
   * Adds `virtual:<name>/zod`. With `validate`, calls are checked against it as they run.
   * @default false
   */
  zod?: boolean | { validate?: Validate | undefined } | undefined
  /**
   * Adds `virtual:<name>/mocks` and `virtual:<name>/msw`. With `serve`, Vite's dev server answers the API.
   * @default false
   */
  mocks?: boolean | { serve?: boolean | undefined } | undefined
  /**
   * `false` for teams that commit the generated folder.
   * @default true
   */
  gitignore?: boolean | undefined
  /** A comment for the top of each generated module. */
  banner?: string | undefined
  /** Make files of your own from the IR. */
  emitters?: Emitter[] | undefined
  /** Makes the generated folder a package that can be published. */
  package?: { name: string; version: string } | undefined
  /** Called when a run has written both JavaScript and types. */
  onGenerated?: ((result: GenerateResult) => unknown) | undefined
}

/** One API, or several. */
export type Config = Options | Options[]

/** Options with their defaults filled in and their paths made absolute. */
export interface ResolvedOptions extends Options {
  root: string
  name: string
  output: string
  hooks: Hooks
  gitignore: boolean
}
