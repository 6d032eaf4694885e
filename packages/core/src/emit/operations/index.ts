import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { getValidationMode } from '../../config/resolve.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { listHookExports } from '../hooks/exports.ts'
import { formShapeOf } from '../hooks/form-shape.ts'
import { effectsOf, pagerOf, streamPlanOf } from '../hooks/plans.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { printIndexDeclarations } from '../types/declarations.ts'
import { descriptorOf } from './descriptor.ts'

function enumStatement({ name, constants }: NamedSchema): string[] {
  const members = constants?.map(([key, value]) => [key, toJsonLiteral(value)] as const)
  return members ? [`export const ${name} = ${toObjectLiteral(members)}`] : []
}

function operationStatements(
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
      `/*#__PURE__*/ $define(${descriptorOf(operation, api, imports, getValidationMode(options))})`,
    ],
  ]
  if (stream)
    exports.push([
      names.stream,
      imports.call(
        'streams/call',
        'createStream',
        name,
        streamPlanOf(stream, !!operation.graphql, imports),
      ),
    ])
  for (const { role, file, make, from, plan } of listHookExports(operation, hooks)) {
    const data =
      plan === 'effects'
        ? effectsOf(invalidates)
        : plan && pagination && pagerOf(pagination, imports)
    const form = plan === 'effects' && hasFormAction ? formShapeOf(operation, api) : undefined
    exports.push([names[role], imports.call(file, make, from ? names[from] : name, data, form)])
  }
  return exports.map(([exported, value]) => `export const ${exported} = ${value}`)
}

/** `index.js`. Each export is one line, which the dev server relies on to see what changed. */
function indexScript(api: Api, options: ResolvedOptions): string {
  const { name } = options
  const imports = new RuntimeImports()
  const blocks = [
    [
      `const $define = ${imports.call('http/operation', 'createOperationFactory', toStringLiteral(name), '() => $client')}`,
    ],
    api.schemas.flatMap(enumStatement),
    ...api.operations.map((operation) => operationStatements(operation, api, options, imports)),
  ]
  const head = [
    "import { $client } from './client.js'",
    ...(getValidationMode(options) ? ["import * as $zod from './zod.js'"] : []),
    ...imports.statements(),
  ]
  const text = [head, ...blocks]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
  return `${text.join('\n\n')}\n`
}

export const indexEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'index',
  emit: (api) => [
    { path: 'index.js', content: indexScript(api, options) },
    { path: 'index.d.ts', content: printIndexDeclarations(api, options.hooks) },
  ],
})
