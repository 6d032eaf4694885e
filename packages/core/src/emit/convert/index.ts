// Prints `runtime/codecs.js`, and the parts of each descriptor that use it.

import { posix } from 'node:path'
import { getHookLibrary, type HookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import type { SchemaTable } from '../../ir/schemas/walk.ts'
import { findProperties } from '../../ir/schemas/walk.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { GeneratedFile } from '../../model/emitter.ts'
import type { NumberSchema, Schema, StringSchema } from '../../model/schema.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toObjectLiteral, toStringLiteral } from '../text.ts'
import { ANY_CODEC, CodecPrinter, toCodecName } from './codecs.ts'
import { buildInputSchema, mergeContents } from './input-schema.ts'

export const CONVERT_RUNTIME = 'convert/index'

/** The import that a generated module needs in order to use what `Codecs` returns. */
export const CODECS_IMPORT = "import * as $codecs from './runtime/codecs.js'"

/** Takes a specifier one folder down. It is absolute for a file on another drive of Windows. */
const toRuntimeSpecifier = (specifier: string): string =>
  specifier.startsWith('.') ? posix.join('..', specifier) : specifier

/** The schemas of one operation that may need a codec. */
interface OperationSchemas {
  input: Schema
  responses: [status: string, schema: Schema][]
}

function listSchemasByStatus({ responses }: Operation): OperationSchemas['responses'] {
  const schemas = new Map<string, Schema>()
  for (const { status, isSuccess, contents, schema } of responses) {
    const merged = contents.length > 0 ? mergeContents(contents) : schema
    // A `default` that stands for the success does not describe errors.
    schemas.set(isSuccess && status === 'default' ? '2XX' : status, merged)
  }
  // An undeclared success is typed, and so converted, like the first declared one.
  const first = responses.find(({ isSuccess, contents }) => isSuccess && contents.length > 0)
  if (first && !schemas.has('2XX')) {
    schemas.set('2XX', schemas.get(first.status) as Schema)
    schemas.delete(first.status)
  }
  return [...schemas]
}

/**
 * The codecs of an API. Each getter returns an expression for a codec, or undefined if there is
 * nothing to convert. Only the codecs that were asked for are in the file.
 */
export class Codecs {
  /** Whether JSON is parsed exactly, in which case every response has to be decoded. */
  readonly isExact: boolean
  readonly library: HookLibrary | undefined
  readonly #table: SchemaTable
  readonly #printer: CodecPrinter
  readonly #schemas: Map<string, OperationSchemas>
  readonly #imports = new RuntimeImports()
  readonly #exports = new Map<string, string>()
  /** The local names of the user's modules, by their specifiers. */
  readonly #modules = new Map<string, string>()
  /** The local names of the scalar codecs, by the calls that create them. */
  readonly #scalars = new Map<string, string>()

  constructor(api: Api, { convert, hooks }: ResolvedOptions) {
    this.library = getHookLibrary(hooks)
    this.isExact = !!convert?.int64
    this.#table = indexSchemas(api.schemas).table
    this.#schemas = new Map(
      api.operations.map((operation) => [
        operation.name,
        { input: buildInputSchema(operation), responses: listSchemasByStatus(operation) },
      ]),
    )
    const roots = [...this.#schemas.values()].flatMap(({ input, responses }) => [
      input,
      ...responses.map(([, schema]) => schema),
    ])
    const items = api.operations.flatMap(({ stream }) => stream?.item ?? [])
    this.#printer = new CodecPrinter(api.schemas, [...roots, ...items], (schema) =>
      this.#printScalar(schema),
    )
  }

  #printBuiltInScalar({ kind, convert }: StringSchema | NumberSchema): string | undefined {
    const { to = kind, isAlsoString } = convert ?? {}
    if (to === 'Date') return this.#imports.use(CONVERT_RUNTIME, 'dateTime')
    if (to === kind) return isAlsoString && this.#imports.use(CONVERT_RUNTIME, 'numericString')
    return this.#imports.call(
      CONVERT_RUNTIME,
      'int64',
      `'${to}'`,
      `'${isAlsoString ? 'either' : kind}'`,
    )
  }

  #printScalar(schema: StringSchema | NumberSchema): string {
    const module = schema.convert?.module
    let code = this.#printBuiltInScalar(schema)
    if (module !== undefined) {
      const local = assignName(this.#modules, module, '$format')
      code = this.#imports.call(CONVERT_RUNTIME, 'customFormat', local, `'${schema.kind}'`, code)
      if (this.library?.peers?.vue)
        code = this.#imports.call('hooks/vue/formats', 'skipReactivity', code)
    }
    return code?.includes('(') ? assignName(this.#scalars, code, '$scalar') : (code as string)
  }

  #addExport(name: string, code: string): string {
    this.#exports.set(toCodecName(name), code)
    return `$codecs.${toCodecName(name)}`
  }

  #getCodec(name: string, schema: Schema | undefined): string | undefined {
    if (!schema || !this.#printer.converts(schema)) return undefined
    return this.#addExport(name, this.#printer.print(schema))
  }

  getSchemaCodec({ id, name }: NamedSchema): string | undefined {
    const reference: Schema = { kind: 'ref', id }
    if (!this.#printer.converts(reference)) return undefined
    this.#printer.print(reference)
    return `$codecs.${toCodecName(name)}`
  }

  /** Returns the function that returns the codec of a string or number that has `convert`. */
  getScalarCodec(schema: StringSchema | NumberSchema): string {
    const local = this.#printScalar(schema)
    return this.#addExport(local, local)
  }

  getInputCodec({ name, names }: Operation): string | undefined {
    return this.#getCodec(names.input, this.#schemas.get(name)?.input)
  }

  /** Returns the function that returns an operation's codecs by status. */
  getResponseCodecs({ name, names }: Operation): string | undefined {
    const responses = this.#schemas.get(name)?.responses ?? []
    const entries = responses.map(([status, schema]) => {
      const code = this.#printer.converts(schema) ? this.#printer.print(schema) : ANY_CODEC
      return [status, code] as const
    })
    if (entries.every(([, code]) => code === ANY_CODEC)) return undefined
    // A status without a codec is listed only to keep a range or the default from applying to it.
    const hasFallback = (status: string) =>
      entries.some(
        ([other, code]) => code !== ANY_CODEC && [`${status[0]}XX`, 'default'].includes(other),
      )
    const needed = entries.filter(([status, code]) => code !== ANY_CODEC || hasFallback(status))
    return this.#addExport(names.data, toObjectLiteral(needed))
  }

  getItemCodec({ names, stream }: Operation): string | undefined {
    return this.#getCodec(names.stream, stream?.item)
  }

  getPageParamCodec({ name, names, pagination }: Operation): string | undefined {
    const { within = ['query'], param } = pagination ?? {}
    if (param === undefined) return undefined
    const [schema] = [...within, param].reduce<Schema[]>(
      (schemas, key) =>
        findProperties(schemas, key, this.#table).map((property) => property.schema),
      [this.#schemas.get(name)?.input as Schema],
    )
    return this.#getCodec(names.infiniteOptions, schema)
  }

  /** Call this last, since it prints what the other methods have referred to. */
  createFile(): GeneratedFile {
    const printExport = (name: string, code: string) =>
      `export const ${name} = () => ${code.startsWith('{') ? `(${code})` : code}`
    const named: string[] = []
    for (const { name, schema } of this.#printer.referenced) {
      named.push(printExport(toCodecName(name), this.#printer.print(schema)))
    }
    const formats = [...this.#scalars].filter(([code]) => code.includes('$customFormat('))
    const formatList = `[${formats.map(([, local]) => local).join(', ')}]`
    const payloadType = this.#imports.call(CONVERT_RUNTIME, 'createPayloadType', formatList)
    const statements = [
      ...this.#imports.printStatements('../runtime/'),
      ...[...this.#modules].map(
        ([module, local]) =>
          `import * as ${local} from ${toStringLiteral(toRuntimeSpecifier(module))}`,
      ),
      '',
      ...[...this.#scalars].map(([code, local]) => `const ${local} = ${code}`),
      // The Nuxt module imports this.
      `export const $payloadType = ${payloadType}`,
      ...named.sort(),
      ...[...this.#exports].map(([name, code]) => printExport(name, code)),
    ]
    return { path: 'runtime/codecs.js', content: `${statements.join('\n')}\n` }
  }
}

function assignName(names: Map<string, string>, key: string, prefix: string): string {
  if (!names.has(key)) names.set(key, `${prefix}${names.size}`)
  return names.get(key) as string
}
