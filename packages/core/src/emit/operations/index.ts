import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { getValidationMode } from '../../config/resolve.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { listHookExports } from '../hooks/exports.ts'
import { printFormShape } from '../hooks/form-shape.ts'
import { printCacheEffects, printPager, printStreamConfig } from '../hooks/plans.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printIndexDeclarations } from '../types/declarations.ts'
import { printDescriptor } from './descriptor.ts'

function printEnumStatements({ name, constants }: NamedSchema): string[] {
  const members = constants?.map(([key, value]) => [key, toJsonLiteral(value)] as const)
  return members ? [`export const ${name} = ${toObjectLiteral(members)}`] : []
}

function printOperationStatements(
  operation: Operation,
  api: Api,
  options: ResolvedOptions,
  imports: RuntimeImports,
): string[] {
  const { hooks } = options
  const hasFormAction = !!getHookLibrary(hooks)?.runtime.clientExports?.useFormAction
  const { name, names, stream, pagination, invalidates } = operation
  const exports = [
    [
      name,
      `/*#__PURE__*/ $define(${printDescriptor(operation, api, imports, getValidationMode(options))})`,
    ],
  ]
  if (stream)
    exports.push([
      names.stream,
      imports.call(
        'streams/call',
        'createStream',
        name,
        printStreamConfig(stream, !!operation.graphql, imports),
      ),
    ])
  for (const { role, file, factory: make, from, plan } of listHookExports(operation, hooks)) {
    const data =
      plan === 'effects'
        ? printCacheEffects(invalidates)
        : plan && pagination && printPager(pagination, imports)
    const form = plan === 'effects' && hasFormAction ? printFormShape(operation, api) : undefined
    exports.push([names[role], imports.call(file, make, from ? names[from] : name, data, form)])
  }
  return exports.map(([exported, value]) => `export const ${exported} = ${value}`)
}

/** `index.js`. Each export is one line, which the dev server relies on to see what changed. */
function printIndexModule(api: Api, options: ResolvedOptions): string {
  const { name } = options
  const imports = new RuntimeImports()
  const blocks = [
    [
      `const $define = ${imports.call('http/operation', 'createOperationFactory', toStringLiteral(name), '() => $client')}`,
    ],
    api.schemas.flatMap(printEnumStatements),
    ...api.operations.map((operation) =>
      printOperationStatements(operation, api, options, imports),
    ),
  ]
  const head = [
    "import { $client } from './client.js'",
    ...(getValidationMode(options) ? ["import * as $zod from './zod.js'"] : []),
    ...imports.printStatements(),
  ]
  const text = [head, ...blocks]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
  return `${text.join('\n\n')}\n`
}

export const indexEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'index',
  emit: (api) => [
    { path: 'index.js', content: printIndexModule(api, options) },
    { path: 'index.d.ts', content: printIndexDeclarations(api, options.hooks) },
  ],
})
