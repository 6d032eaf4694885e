import type { Api, Operation } from './api.ts'

/** A file to write into the generated folder. */
export interface GeneratedFile {
  /** Path relative to the generated folder, with forward slashes, such as `routes.js`. */
  path: string
  /** The full text of the file. */
  content: string
}

/**
 * Helpers that an emitter receives. Strings in a spec can contain any characters, including quotes
 * and comment terminators, so always write them into code through these helpers.
 */
export interface EmitHelpers {
  /** The `name` option of the API, such as `api` in `virtual:api`. */
  name: string
  /** The client's initial base URL: the `baseUrl` option, or else the spec's first server. */
  baseUrl: string
  /**
   * Formats any JSON value as a JavaScript expression. For a string, the result is also valid as a
   * literal type.
   */
  literal(value: unknown): string
  /** Formats a name as a key of an object literal, with quotes where they are needed. */
  key(name: string): string
  /** Formats text as a JSDoc comment. Returns an empty string when there is no text. */
  comment(text: string | undefined): string
  /** Converts any string to a camelCase identifier: `list-pets` becomes `listPets`. */
  camelCase(text: string): string
  /** Converts any string to a PascalCase identifier: `list-pets` becomes `ListPets`. */
  pascalCase(text: string): string
  /**
   * Returns type expressions for an operation, such as `import('./index.js').GetPetData`. A file at
   * the top level of the generated folder can use them without an import statement.
   */
  typesOf(operation: Operation): {
    /** The type of the operation's input: its parameters and body. */
    input: string
    /** The type of the data that a successful call returns. */
    data: string
    /** The type of the error that a failed call throws. */
    error: string
  }
}

/**
 * Generates your own files from the intermediate representation (IR) of a spec. Add it to the
 * `emitters` option. The named exports of an emitted `routes.js` can then be imported from
 * `virtual:api/routes`.
 *
 * @example
 * ```ts
 * import type { Emitter } from 'unplugin-openapi-hooks'
 *
 * export const routes: Emitter = {
 *   name: 'routes',
 *   emit(api, { literal }) {
 *     const paths = api.operations.map((operation) => operation.path)
 *     return [{ path: 'routes.js', content: `export const paths = ${literal(paths)}\n` }]
 *   },
 * }
 * ```
 */
export interface Emitter {
  /** The name that identifies this emitter in error messages. */
  name: string
  /**
   * Returns the files to write, and runs again whenever the spec changes. Each path must stay
   * inside the generated folder and must not be the path of a built-in file.
   */
  emit(api: Api, helpers: EmitHelpers): GeneratedFile[] | Promise<GeneratedFile[]>
}
