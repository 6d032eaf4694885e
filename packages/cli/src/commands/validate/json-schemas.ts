import { isContainer, isObject, type JsonObject, pointerTo } from '@openapi-hooks/core/internal'
import { Ajv2020 } from 'ajv/dist/2020.js'
import type { Complaint } from './complaints.ts'

/** What is under these is the spec's own data, of any shape. */
const FREE = /^(x-|examples?$|default$|links$)/

function* schemasIn(node: JsonObject, path: string[]): Generator<[JsonObject, string[]]> {
  const isList = path.length === 2 && path.join() === 'components,schemas'
  for (const [key, child] of Object.entries(node)) {
    const isResponse = path.at(-1) === 'responses'
    if (isObject(child) && (isList || key === 'schema' || key === 'itemSchema'))
      yield [child, [...path, key]]
    else if (isContainer(child) && (isResponse || !FREE.test(key)))
      yield* schemasIn(child, [...path, key])
  }
}

/** From 3.1 on, OpenAPI's own schema leaves the Schema Objects to JSON Schema's. */
export function complaintsOfSchemas(document: JsonObject): Complaint[] {
  const ajv = new Ajv2020({ allErrors: true, verbose: true, validateFormats: false })
  const metaSchema = 'https://json-schema.org/draft/2020-12/schema'
  return [...schemasIn(document, [])].flatMap(([schema, path]) => {
    if (ajv.validate(metaSchema, schema)) return []
    const errors = (ajv.errors ?? []) as Complaint[]
    return errors.map((error) => ({
      ...error,
      instancePath: pointerTo(path).slice(1) + error.instancePath,
    }))
  })
}
