// Other clients convert nothing, so with the `convert` option they need types of their own.
import { mapApiSchemas } from '../../ir/convert/map-schemas.ts'
import { createUnion, STRING } from '../../ir/schemas/build.ts'
import { mapTree } from '../../ir/schemas/walk.ts'
import type { Api } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { printType } from '../types/print.ts'
import { TypeBuilder } from '../types/schemas.ts'
import { printOpenapiTypes } from './openapi-types.ts'

const NAMESPACE = '$wire'

function removeConversion(schema: Schema): Schema {
  if (schema.kind !== 'string' && schema.kind !== 'number') return schema
  const { convert, ...plain } = schema
  return convert?.isAlsoString ? createUnion([plain, STRING]) : plain
}

/** Prints the types for openapi-fetch with the names and values of the wire. */
export async function printWireTypes(converted: Api): Promise<string> {
  const api = mapApiSchemas(converted, (schema) => mapTree(schema, removeConversion))
  const types = new TypeBuilder(api.schemas)
  const named = api.schemas.map(
    ({ name, schema }) => `export type ${name} = ${printType(types.build(schema))};\n`,
  )
  const namespace = `declare namespace ${NAMESPACE} {\n${named.join('')}}\n`
  return `${await printOpenapiTypes(api, NAMESPACE)}\n${namespace}\nexport {};\n`
}
