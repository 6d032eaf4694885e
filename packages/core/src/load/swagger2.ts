import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import { isObject, isTrue, type JsonObject, toText, toTextArray } from '../utils/json.ts'
import type { Refs } from './refs/index.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

/** `tabDelimited` is ours: OpenAPI 3 has no style for `tsv`. */
const STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
])

interface Upgrade {
  document: JsonObject
  refs: Refs
  diagnostics: DiagnosticCollector
}

function serversOf({ host, basePath }: JsonObject, schemes: unknown): JsonObject[] {
  const path = (toText(basePath) ?? '').replace(/^(?=[^/])/, '/')
  const name = toText(host)?.replace(/\/+$/, '')
  if (!name) return path ? [{ url: path }] : []
  if (name.includes('://')) return [{ url: name + path }]
  const offered = toTextArray(schemes)
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])(:|$)/.test(name)
  const isPlain =
    offered.length > 0 ? offered.includes('http') && !offered.includes('https') : isLocal
  return [{ url: `${isPlain ? 'http' : 'https'}://${name}${path}` }]
}

/** Outside a body, Swagger 2 writes a parameter's schema in the parameter itself. */
function schemaOf(parameter: JsonObject, { diagnostics }: Upgrade): unknown {
  const { name: _name, in: _in, required: _required, schema, ...keywords } = parameter
  return schema !== undefined && !keywords.type ? schema : diagnostics.derive(parameter, keywords)
}

function styleOf({ type, collectionFormat, in: location }: JsonObject): JsonObject {
  if (type !== 'array') return {}
  const plain = location === 'query' || location === 'formData' ? 'form' : 'simple'
  const format = toText(collectionFormat) ?? 'csv'
  return { style: STYLES.get(format) ?? plain, explode: format === 'multi' }
}

const isFile = (schema: unknown): boolean =>
  isObject(schema) && (schema.type === 'file' || schema.format === 'binary')

function contentOf(types: string[], media: JsonObject): JsonObject {
  const usual = isFile(media.schema) ? '*/*' : 'application/json'
  return Object.fromEntries((types.length > 0 ? types : [usual]).map((type) => [type, media]))
}

/** What generators list for every operation, whether or not it has a body. */
const isRoutine = (type: string): boolean =>
  isJson(type) || /^(\*\/\*|(application|text)\/xml)$/.test(stripMediaTypeParams(type))

function formBody(fields: JsonObject[], consumes: string[], upgrade: Upgrade): JsonObject {
  const hasFile = fields.some((field) => isFile(field) || isFile(field.items))
  const forms = consumes.filter((type) => [FORM, MULTIPART].includes(stripMediaTypeParams(type)))
  const byName = (value: (field: JsonObject) => unknown) =>
    Object.fromEntries(fields.map((field) => [field.name, value(field)]))
  const required = fields.filter((field) => isTrue(field.required)).map(({ name }) => name)
  const media = {
    schema: { type: 'object', required, properties: byName((field) => schemaOf(field, upgrade)) },
    // Files cannot be joined into one text, whatever the collection format says.
    encoding: byName((field) => (isFile(field.items) ? {} : styleOf(field))),
  }
  const types = hasFile ? [MULTIPART] : forms.length > 0 ? forms : [FORM]
  return { required: required.length > 0, content: contentOf(types, media) }
}

function requestBodyOf(parameters: JsonObject[], consumes: string[], upgrade: Upgrade): unknown {
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  const [body, ...others] = parameters.filter((parameter) => parameter.in === 'body').reverse()
  if (!body) return fields.length > 0 ? formBody(fields, consumes, upgrade) : undefined
  for (const extra of [...others, ...fields]) {
    const message = `An operation has one body, so the parameter "${extra.name}" is left out.`
    upgrade.diagnostics.warn('loose-operation', [extra], message)
  }
  const content = upgrade.diagnostics.derive(
    body,
    contentOf(consumes, { schema: schemaOf(body, upgrade) }),
  )
  const { description, required } = body
  return upgrade.diagnostics.derive(body, { description, required, content })
}

function responsesOf(operation: JsonObject, produces: string[], upgrade: Upgrade): JsonObject {
  const { refs, diagnostics } = upgrade
  const responses = refs.object(operation, 'responses') ?? {}
  const statuses = Object.keys(responses).filter((status) => !status.startsWith('x-'))
  const hasSuccess = statuses.some((status) => status.startsWith('2'))
  const entries = statuses.map((status) => {
    // People write the description alone, as in `204: Deleted`.
    const response = (typeof responses[status] !== 'string' && refs.object(responses, status)) || {}
    const { schema } = response
    // `produces` describes what a success gives; an error's body is JSON in practice.
    const isSuccess = hasSuccess ? status.startsWith('2') : status === 'default'
    const types = isSuccess ? produces : produces.filter(isJson)
    // Downloads often have no schema, and only `produces` tells that they have a body.
    const isDownload = status === '200' && types.length > 0 && !types.some(isRoutine)
    const content = schema != null || isDownload ? contentOf(types, { schema }) : response.content
    return [status, diagnostics.derive(response, { ...response, content })]
  })
  return diagnostics.derive(responses, Object.fromEntries(entries))
}

function upgradeOperation(
  operation: JsonObject,
  pathItem: JsonObject,
  upgrade: Upgrade,
): JsonObject {
  const { document, refs, diagnostics } = upgrade
  const declared = [...refs.list(pathItem, 'parameters'), ...refs.list(operation, 'parameters')]
  const all = [...new Map(declared.map((item) => [`${item.in} ${item.name}`, item])).values()]
  const parameters = all
    .filter((parameter) => parameter.in !== 'body' && parameter.in !== 'formData')
    .map((parameter) => {
      const schema = schemaOf(parameter, upgrade)
      return diagnostics.derive(parameter, { ...parameter, ...styleOf(parameter), schema })
    })
  return diagnostics.derive(operation, {
    ...operation,
    parameters,
    servers: operation.schemes && document.host ? serversOf(document, operation.schemes) : [],
    // Specs that are half-way to OpenAPI 3 have a `requestBody` already.
    requestBody:
      requestBodyOf(all, toTextArray(operation.consumes ?? document.consumes), upgrade) ??
      operation.requestBody,
    responses: responsesOf(
      operation,
      toTextArray(operation.produces ?? document.produces),
      upgrade,
    ),
  })
}

/** Gives the document in the form of OpenAPI 3. Schemas stay as written: the IR reads any dialect. */
export function upgradeSwagger2(
  document: JsonObject,
  refs: Refs,
  diagnostics: DiagnosticCollector,
): JsonObject {
  const upgrade = { document, refs, diagnostics }
  const paths = refs.object(document, 'paths') ?? {}
  const entries = Object.keys(paths)
    .filter((path) => !path.startsWith('x-'))
    .map((path) => {
      const pathItem = refs.object(paths, path) ?? {}
      const upgraded: JsonObject = { ...pathItem, parameters: [] }
      for (const key of Object.keys(pathItem)) {
        const operation = METHODS.includes(key.toLowerCase()) && refs.object(pathItem, key)
        if (operation) upgraded[key] = upgradeOperation(operation, pathItem, upgrade)
      }
      return [path, diagnostics.derive(pathItem, upgraded)]
    })
  return diagnostics.derive(document, {
    ...document,
    servers: serversOf(document, document.schemes),
    paths: diagnostics.derive(paths, Object.fromEntries(entries)),
    components: {
      schemas: refs.object(document, 'definitions'),
      securitySchemes: document.securityDefinitions,
    },
  })
}
