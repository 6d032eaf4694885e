import type { Api, NamedSchema, Operation } from '../ir/api.ts'
import type { ResolvedOptions, Validate } from '../options/types.ts'
import { descriptorOf } from './descriptor.ts'
import type { Emitter } from './emitter.ts'
import { formShapeOf } from './form-shape.ts'
import { hookExportsOf } from './hooks.ts'
import { RuntimeImports } from './imports.ts'
import { effectsOf, pagerOf, streamPlanOf } from './plans.ts'
import { jsonLiteral, literal, objectLiteral } from './text.ts'

const validateOf = ({ zod }: ResolvedOptions): Validate | undefined =>
  typeof zod === 'object' ? zod.validate : undefined

function enumStatement({ name, constants }: NamedSchema): string[] {
  const members = constants?.map(([key, value]) => [key, jsonLiteral(value)] as const)
  return members ? [`export const ${name} = ${objectLiteral(members)}`] : []
}

function operationStatements(
  operation: Operation,
  api: Api,
  options: ResolvedOptions,
  imports: RuntimeImports,
): string[] {
  const { hooks } = options
  const { name, names, stream, pagination, invalidates } = operation
  const exports = [
    [name, `/*#__PURE__*/ $define(${descriptorOf(operation, api, imports, validateOf(options))})`],
  ]
  if (stream)
    exports.push([
      names.stream,
      imports.call(
        'stream-call',
        'streamOf',
        name,
        streamPlanOf(stream, !!operation.graphql, imports),
      ),
    ])
  for (const { role, file, make, from, plan } of hookExportsOf(operation, hooks)) {
    const data =
      plan === 'effects'
        ? effectsOf(invalidates)
        : plan && pagination && pagerOf(pagination, imports)
    const form =
      plan === 'effects' && hooks === 'react-query' ? formShapeOf(operation, api) : undefined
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
      `const $define = ${imports.call('operation', 'operationsOf', literal(name), '() => $client')}`,
    ],
    api.schemas.flatMap(enumStatement),
    ...api.operations.map((operation) => operationStatements(operation, api, options, imports)),
  ]
  const head = [
    "import { $client } from './client.js'",
    ...(validateOf(options) ? ["import * as $zod from './zod.js'"] : []),
    ...imports.statements(),
  ]
  const text = [head, ...blocks]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
  return `${text.join('\n\n')}\n`
}

export const indexEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'index',
  emit: (api) => [{ path: 'index.js', content: indexScript(api, options) }],
})
