import type { Api, NamedSchema, Operation } from '../ir/api.ts'
import type { ResolvedOptions } from '../options/types.ts'
import { descriptorOf } from './descriptor.ts'
import { hookExportsOf } from './hooks.ts'
import { RuntimeImports } from './imports.ts'
import { jsonLiteral, literal, objectLiteral } from './text.ts'

function enumStatement({ name, constants }: NamedSchema): string[] {
  const members = constants?.map(([key, value]) => [key, jsonLiteral(value)] as const)
  return members ? [`export const ${name} = ${objectLiteral(members)}`] : []
}

/** `index.js`. Each export is one line, which the dev server relies on to see what changed. */
export function indexScript(api: Api, { name, hooks }: ResolvedOptions): string {
  const imports = new RuntimeImports()
  const statementsOf = (operation: Operation): string[] => [
    `export const ${operation.name} = /*#__PURE__*/ $define(${descriptorOf(operation, imports)})`,
    ...hookExportsOf(operation, hooks).map(
      ([role, make]) =>
        `export const ${operation.names[role]} = ${imports.call(hooks as string, make, operation.name)}`,
    ),
  ]
  const blocks = [
    [
      `const $define = ${imports.call('operation', 'operationsOf', literal(name), '() => $client')}`,
    ],
    api.schemas.flatMap(enumStatement),
    ...api.operations.map(statementsOf),
  ]
  const head = ["import { client as $client } from './client.js'", ...imports.statements()]
  const text = [head, ...blocks]
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
  return `${text.join('\n\n')}\n`
}
