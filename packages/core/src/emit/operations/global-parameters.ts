// Prints what the `globalParameters` option adds to the generated modules.

import type { Api, Operation } from '../../model/api.ts'
import type { Parameter } from '../../model/messages.ts'
import { addToGroup } from '../../utils/json.ts'
import { INPUT_PARTS } from '../input-parts.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { qualifySchemaNames } from '../schema-index.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toStringLiteral, toTypeKey } from '../text.ts'
import { printSchemaDoc } from '../types/docs.ts'
import { createRawType, createUnionType, type PropertyNode } from '../types/nodes.ts'
import { printType } from '../types/print.ts'
import { TypeBuilder } from '../types/schemas.ts'

export const hasGlobalParameters = ({ operations }: Api): boolean =>
  operations.some(({ parameters }) => parameters.some(({ global }) => global))

/** Prints the API's `$define`, wrapped so that its operations take the values of the client. */
export const printGlobalFactory = (define: string, imports: RuntimeImports): string =>
  imports.call('http/parameters/operations', 'withGlobalParameters', define)

/** Prints the second argument of `$define`. Returns undefined if the client supplies nothing. */
export function printGlobalParameters({ parameters }: Operation): string | undefined {
  const entries = Object.entries(INPUT_PARTS).flatMap(([part, location]) =>
    parameters.flatMap(({ name, appName, in: own, global }) => {
      if (!global || own !== location) return []
      return toSparseObjectLiteral([
        ['part', toStringLiteral(part)],
        ['name', toStringLiteral(name)],
        ['key', appName && toStringLiteral(appName)],
        ['setting', global.name === name ? undefined : toStringLiteral(global.name)],
        ['isRequired', global.required ? 'true' : undefined],
      ])
    }),
  )
  return entries.length > 0 ? `[${entries.join(', ')}]` : undefined
}

/** Prints a mutation's cache effects, wrapped so that they see the values of the client. */
export const printGlobalEffects = (effects: string | undefined, imports: RuntimeImports): string =>
  imports.call('hooks/shared/global-parameters', 'withGlobalValues', effects)

/** Builds one property of `parameters`. It takes whatever any of its operations declares. */
function buildSetting(name: string, declared: Parameter[], types: TypeBuilder): PropertyNode {
  const printed = new Set(declared.map(({ schema }) => printType(types.build(schema))))
  const value = printType(createUnionType([...printed].map(createRawType)))
  // `url()` cannot wait for a value.
  const isInUrl = declared.some((parameter) => parameter.in === 'path' || parameter.in === 'query')
  return {
    key: toTypeKey(name),
    comment: declared.map(({ schema }) => printSchemaDoc(schema, name)).find(Boolean),
    optional: true,
    type: createRawType(`runtime.${isInUrl ? '' : 'Async'}ParameterSetting<${value}>`),
  }
}

/** Prints the type of the client's `parameters`, in which `$` stands for the API's named types. */
export function printParametersType(api: Api): string {
  const byName = new Map<string, Parameter[]>()
  for (const parameter of api.operations.flatMap(({ parameters }) => parameters)) {
    if (parameter.global) addToGroup(byName, parameter.global.name, parameter)
  }
  const types = new TypeBuilder(qualifySchemaNames(api.schemas, '$'))
  const properties = [...byName].map(([name, declared]) => buildSetting(name, declared, types))
  return printType({ kind: 'object', properties })
}
