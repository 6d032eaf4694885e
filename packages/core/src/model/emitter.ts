import type { Api, Operation } from './api.ts'

export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  path: string
  content: string
}

/** A spec's text may hold anything, so it has to go into code through these. */
export interface EmitHelpers {
  /** The API's `name`. */
  name: string
  /** The client's starting base URL. */
  baseUrl: string
  /** Any JSON value as an expression. For a string, that is also its literal type. */
  literal(value: unknown): string
  /** A key for an object literal, quoted where it has to be. */
  key(name: string): string
  /** A JSDoc comment, or nothing for no text. */
  comment(text: string | undefined): string
  /** Any text as an identifier. */
  camelCase(text: string): string
  pascalCase(text: string): string
  /** An operation's types, as a file at the top of the folder can write them with no import. */
  typesOf(operation: Operation): { input: string; data: string; error: string }
}

/** Makes files from the IR. */
export interface Emitter {
  /** For messages. */
  name: string
  emit(api: Api, helpers: EmitHelpers): GeneratedFile[] | Promise<GeneratedFile[]>
}
