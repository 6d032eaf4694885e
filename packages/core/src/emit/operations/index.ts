import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { getValidationMode } from '../../config/resolve.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import type { ConvertContext } from '../convert/context.ts'
import { listPagerSettings, printItemDecoder } from '../convert/descriptors.ts'
import { CODECS_IMPORT } from '../convert/index.ts'
import { printPager, printStreamConfig } from '../hooks/arguments.ts'
import { printCacheEffects, printStrategy } from '../hooks/cache-effects.ts'
import { listHookExports } from '../hooks/exports.ts'
import { printFormShape } from '../hooks/form-shape.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printIndexDeclarations } from '../types/declarations.ts'
import { printDescriptor } from './descriptor.ts'
import {
  hasGlobalParameters,
  printGlobalEffects,
  printGlobalFactory,
  printGlobalParameters,
} from './global-parameters.ts'

/** Prints the object that holds an enum's values. Returns undefined for any other schema. */
function printEnumExport({ name, constants }: NamedSchema): string | undefined {
  const entries = constants?.map(([key, value]) => [key, toJsonLiteral(value)] as const)
  return entries && `export const ${name} = ${toObjectLiteral(entries)}`
}

interface IndexContext extends ConvertContext {
  api: Api
  options: ResolvedOptions
  imports: RuntimeImports
  hasGlobals: boolean
}

/** Prints an operation's function, and its stream, pages and hooks if it has any. */
function printOperationExports(
  index: number,
  { api, app, codecs, options, imports, hasGlobals }: IndexContext,
): string[] {
  const wire = api.operations[index] as Operation
  const operation = app.operations[index] as Operation
  const { name, names, stream, pagination, graphql } = operation
  const { hooks } = options
  const formModule = getHookLibrary(hooks)?.runtime.clientExports?.useFormAction

  const descriptor = printDescriptor(wire, api, imports, getValidationMode(options), codecs)
  const definition = [descriptor, printGlobalParameters(wire)].filter(Boolean).join(', ')
  const statements = [`export const ${name} = /*#__PURE__*/ $define(${definition})`]
  if (stream) {
    const decode = codecs && printItemDecoder(wire, codecs, imports)
    const config = printStreamConfig(stream, !!graphql, imports, decode)
    const call = imports.call('streams/call', 'createStream', name, config)
    statements.push(`export const ${names.stream} = ${call}`)
  }
  const pager =
    pagination &&
    printPager(pagination, imports, codecs && listPagerSettings(wire, codecs, imports))
  if (pager) {
    const call = imports.call('pagination/index', 'createPages', name, pager)
    statements.push(`export const ${names.pages} = ${call}`)
  }
  /** The name by which a hook refers to the export that it wraps. */
  const sources = { ...names }
  for (const hook of listHookExports(operation, hooks)) {
    const { file, factory, source, extraArgument } = hook
    const args: (string | undefined)[] = [source ? sources[source] : name]
    if (extraArgument === 'effects') {
      const effects = printCacheEffects(operation, options, imports)
      args.push(hasGlobals ? printGlobalEffects(effects, imports) : effects)
    } else if (extraArgument === 'pager' && pager) {
      args.push(pager)
    }
    let value = imports.call(file, factory, ...args)
    if (formModule && factory === 'mutationOptions') {
      sources.options = `$$${hook.name}`
      statements.push(`const ${sources.options} = ${value}`)
      const shape = printFormShape(operation, app, codecs && { codecs, imports })
      value = imports.call(formModule, 'allowForms', sources.options, shape)
    }
    statements.push(`export const ${hook.name} = ${value}`)
  }
  return statements
}

/** Prints `index.js`. Each export must stay on one line: the dev server compares lines for HMR. */
function printIndexModule(api: Api, options: ResolvedOptions, convert: ConvertContext): string {
  const imports = new RuntimeImports()
  const hasGlobals = hasGlobalParameters(api)
  const context = { ...convert, api, options, imports, hasGlobals }
  const apiName = toStringLiteral(options.name)
  let define = imports.call('http/operation', 'createOperationFactory', apiName, '() => $client')
  if (hasGlobals) define = printGlobalFactory(define, imports)
  const blocks = [
    [`const $define = ${define}`, ...printStrategy(convert.app, options, imports)],
    api.schemas.map(printEnumExport).filter((statement) => statement !== undefined),
    ...api.operations.map((_, index) => printOperationExports(index, context)),
  ]
  // The imports are printed last, because printing the blocks is what collects them.
  const importBlock = [
    "import { $client } from './client.js'",
    ...(getValidationMode(options) ? ["import * as $zod from './zod.js'"] : []),
    ...(convert.codecs ? [CODECS_IMPORT] : []),
    ...imports.printStatements(),
  ]
  const paragraphs = [importBlock, ...blocks]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
  return `${paragraphs.join('\n\n')}\n`
}

export const indexEmitter = (options: ResolvedOptions, convert: ConvertContext): Emitter => ({
  name: 'index',
  emit: (api) => [
    { path: 'index.js', content: printIndexModule(api, options, convert) },
    { path: 'index.d.ts', content: printIndexDeclarations(convert.app, options.hooks) },
  ],
})
