// Builds the small OpenAPI document from which openapi-typescript lays out the types.

import { parsePointer } from '../../load/refs/pointer.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'
import { qualifySchemaNames } from '../schema-index.ts'
import { toStringLiteral, toTypeKey } from '../text.ts'
import { printOperationDocs, printSchemaDoc } from '../types/docs.ts'
import { printType } from '../types/print.ts'
import { TypeBuilder } from '../types/schemas.ts'
import type { Placeholders } from './placeholders.ts'
import { assignOperationKeys, type Routes } from './routes.ts'

/** The methods that openapi-typescript knows. OpenAPI 3.2 adds `query`, and allows any other. */
const STANDARD_METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** The only keyword that matters in the document's schemas. It holds the type's placeholder. */
export const TYPE_KEYWORD = 'x-type'

/** The name of the query parameter that stands for a whole `querystring`. */
export const QUERYSTRING_PARAMETER = 'querystring'

export interface PathsDocument {
  document: object
  /** The properties for nonstandard methods that each path item needs, by its key in `paths`. */
  extraMethods: Map<string, string[]>
}

/** Prints a name that looks like a status code as a number, as openapi-typescript does. */
const toPropertyKey = (name: string): string => (/^[1-9]\d\d$/.test(name) ? name : toTypeKey(name))

/** Builds a document with the structure of the API, and a placeholder for each name and type. */
export function buildPathsDocument(
  api: Api,
  routes: Routes,
  placeholders: Placeholders,
  namespace: string,
): PathsDocument {
  // Named types are reached through a namespace, since a schema may be called `paths`.
  const schemas = qualifySchemaNames(api.schemas, namespace)
  const types = new TypeBuilder(schemas)
  const operationKeys = assignOperationKeys(api.operations)

  const addComment = (comment: string) => comment && placeholders.add(comment)
  const addType = (type: string) => ({ type: 'string', [TYPE_KEYWORD]: placeholders.add(type) })
  const addSchema = (schema: Schema) => addType(printType(types.build(schema)))

  function buildContent(contents: Content[]): object {
    const byMediaType = new Map(contents.map((content) => [content.mediaType, content]))
    const entries = [...byMediaType].map(([mediaType, { format, schema }]) => [
      placeholders.add(toPropertyKey(mediaType)),
      // Other clients do not split a stream into items, so for them it is a string.
      { schema: format === 'stream' ? addType('string') : addSchema(schema) },
    ])
    return Object.fromEntries(entries)
  }

  function buildParameters({ parameters, querystring }: Operation): object[] {
    const named = parameters
      .filter((parameter) => !querystring || parameter.in !== 'query')
      .map(({ name, in: location, required, schema }) => ({
        name: placeholders.add(toPropertyKey(name)),
        in: location,
        required,
        description: addComment(printSchemaDoc(schema, name)),
        schema: addSchema(schema),
      }))
    if (!querystring) return named
    const { required, contents } = querystring
    const schema = addSchema(contents[0].schema)
    return [...named, { name: QUERYSTRING_PARAMETER, in: 'query', required, schema }]
  }

  function buildResponses({ responses }: Operation): object {
    const entries = responses.flatMap(({ status, isSuccess, contents }) => {
      // openapi-fetch treats `default` as an error, even when it is the only response.
      const statuses = status === 'default' && isSuccess ? ['2XX', status] : [status]
      return statuses.map((key) => [key, { description: '', content: buildContent(contents) }])
    })
    return Object.fromEntries(entries)
  }

  function buildOperation(operation: Operation) {
    const { body } = operation
    return {
      operationId: placeholders.add(toStringLiteral(operationKeys.get(operation) as string)),
      description: addComment(printOperationDocs(operation).brief),
      parameters: buildParameters(operation),
      ...(body && {
        requestBody: { required: body.required, content: buildContent(body.contents) },
      }),
      responses: buildResponses(operation),
    }
  }

  const paths: Record<string, object> = {}
  const webhooks: Record<string, object> = {}
  const extraMethods = new Map<string, string[]>()
  // A method called PARAMETERS is left out, because each path item already has that key.
  const methods = unique([...STANDARD_METHODS, ...routes.keys()]).filter(
    (method) => method !== 'parameters',
  )

  for (const path of unique([...routes.values()].flatMap((byPath) => [...byPath.keys()]))) {
    const pathItem: Record<string, object> = {}
    const extras: string[] = []
    for (const method of methods) {
      const operation = routes.get(method)?.get(path)
      const operationObject = operation && buildOperation(operation)
      if (STANDARD_METHODS.includes(method)) {
        if (operationObject) pathItem[method] = operationObject
        continue
      }
      const key = placeholders.add(toPropertyKey(method))
      if (operationObject) {
        // openapi-typescript skips this method in a path item, but lists a webhook in `operations`.
        const { operationId, description } = operationObject
        webhooks[operationId] = { post: operationObject }
        extras.push(description, `${key}: operations[${operationId}];`)
      } else {
        extras.push(`${key}?: never;`)
      }
    }
    // OpenAPI requires the leading slash. It is replaced together with the placeholder.
    const pathKey = `/${placeholders.add(toTypeKey(path))}`
    paths[pathKey] = pathItem
    extraMethods.set(pathKey, extras)
  }

  // Schemas keep their keys from the spec, whatever their types are called. The IR has inlined
  // every other kind of component into the operations that use it.
  const components = schemas
    .filter(({ id }) => /^#\/components\/schemas\/[^/]*$/.test(id))
    .map(({ id, name }) => [
      placeholders.add(toTypeKey(parsePointer(id).at(-1) as string)),
      addType(name),
    ])

  const document = {
    openapi: '3.1.0',
    info: { title: 'API', version: '1' },
    paths,
    webhooks,
    components: { schemas: Object.fromEntries(components) },
  }
  return { document, extraMethods }
}
