import { formatPointer, isContainer, isObject, type JsonObject } from '@openapi-hooks/core/internal'
import { Ajv2020 } from 'ajv/dist/2020.js'
import type { SchemaError } from './root-causes.ts'

/** The values of these keys are arbitrary data, so a `schema` inside one is not a Schema Object. */
const FREE_FORM_KEYS = /^(x-|examples?$|default$|links$)/

/** Yields each outermost Schema Object with its path. */
function* findSchemaObjects(node: JsonObject, path: string[]): Generator<[JsonObject, string[]]> {
  const isSchemaMap = path.length === 2 && path.join() === 'components,schemas'
  for (const [key, child] of Object.entries(node)) {
    // Under `responses`, `default` is a response and not a default value.
    const isResponse = path.at(-1) === 'responses'
    if (isObject(child) && (isSchemaMap || key === 'schema' || key === 'itemSchema')) {
      yield [child, [...path, key]]
    } else if (isContainer(child) && (isResponse || !FREE_FORM_KEYS.test(key))) {
      yield* findSchemaObjects(child, [...path, key])
    }
  }
}

/**
 * Checks each Schema Object against the JSON Schema meta-schema. From 3.1 on, the official OpenAPI
 * schema does not look inside them.
 */
export function findSchemaObjectErrors(document: JsonObject): SchemaError[] {
  const ajv = new Ajv2020({ allErrors: true, verbose: true, validateFormats: false })
  const metaSchema = 'https://json-schema.org/draft/2020-12/schema'
  return [...findSchemaObjects(document, [])].flatMap(([schema, path]) => {
    if (ajv.validate(metaSchema, schema)) return []
    const errors = (ajv.errors ?? []) as SchemaError[]
    return errors.map((error) => ({
      ...error,
      instancePath: formatPointer(path).slice(1) + error.instancePath,
    }))
  })
}
