import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import {
  coerceString,
  getOwn,
  isObject,
  isTrue,
  type JsonObject,
  toArray,
  toStringArray,
} from '../utils/json.ts'
import type { Refs } from './refs/index.ts'
import { isRef, splitPointer, walkPointer } from './refs/pointer.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

/**
 * Maps `collectionFormat` to `style`. OpenAPI 3 has no style for `tsv`, so `tabDelimited` is this
 * package's own.
 */
const STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
])

interface UpgradeContext {
  document: JsonObject
  /** The URL that the spec was downloaded from, if it was. */
  url: URL | undefined
  refs: Refs
  diagnostics: DiagnosticCollector
}

function chooseScheme(host: string, declared: string[], specUrl: URL | undefined): string {
  const served = specUrl?.protocol.slice(0, -1)
  if (declared.length === 0) {
    return served ?? (/^(localhost|127\.[\d.]+|\[::1\])(:|$)/.test(host) ? 'http' : 'https')
  }
  // The scheme that the host has just served the spec with is known to work.
  if (served && host === specUrl?.host && declared.includes(served)) return served
  return declared.includes('http') && !declared.includes('https') ? 'http' : 'https'
}

function buildServers(schemes: unknown, { document, url }: UpgradeContext): JsonObject[] {
  const path = (coerceString(document.basePath) ?? '').replace(/^(?=[^/])/, '/')
  const host = coerceString(document.host)?.replace(/\/+$/, '')
  if (!host) return path ? [{ url: path }] : []
  if (host.includes('://')) return [{ url: host + path }]
  return [{ url: `${chooseScheme(host, toStringArray(schemes), url)}://${host}${path}` }]
}

/** NSwag copies an enum's values to a parameter, but only the schema in `x-schema` marks flags. */
function takesFlags({ 'x-schema': original }: JsonObject, document: JsonObject): boolean {
  return [original, ...toArray(getOwn(original, 'oneOf'))].some((schema) => {
    const target = isRef(schema) ? walkPointer(document, splitPointer(schema.$ref)).value : schema
    return isTrue(getOwn(target, 'x-enumFlags'))
  })
}

/** Except for body parameters, Swagger 2 puts the schema's keywords on the parameter itself. */
function getParameterSchema(
  parameter: JsonObject,
  { document, diagnostics }: UpgradeContext,
): unknown {
  const { name: _name, in: _in, required: _required, schema, ...keywords } = parameter
  if (keywords.enum && takesFlags(parameter, document)) keywords['x-enumFlags'] = true
  return schema !== undefined && !keywords.type ? schema : diagnostics.derive(parameter, keywords)
}

function getParameterStyle({ type, collectionFormat, in: location }: JsonObject): JsonObject {
  if (type !== 'array') return {}
  const defaultStyle = location === 'query' || location === 'formData' ? 'form' : 'simple'
  const format = coerceString(collectionFormat) ?? 'csv'
  return { style: STYLES.get(format) ?? defaultStyle, explode: format === 'multi' }
}

const isFile = (schema: unknown): boolean =>
  isObject(schema) && (schema.type === 'file' || schema.format === 'binary')

function buildContent(types: string[], media: JsonObject): JsonObject {
  const defaultType = isFile(media.schema) ? '*/*' : 'application/json'
  return Object.fromEntries((types.length > 0 ? types : [defaultType]).map((type) => [type, media]))
}

/**
 * Checks for a media type that spec generators list on every operation, even one without a body.
 */
const isBoilerplateMediaType = (type: string): boolean =>
  isJson(type) || /^(\*\/\*|(application|text)\/xml)$/.test(stripMediaTypeParams(type))

function buildFormBody(
  fields: JsonObject[],
  consumes: string[],
  context: UpgradeContext,
): JsonObject {
  const hasFile = fields.some((field) => isFile(field) || isFile(field.items))
  const formTypes = consumes.filter((type) =>
    [FORM, MULTIPART].includes(stripMediaTypeParams(type)),
  )
  const mapFields = (getValue: (field: JsonObject) => unknown) =>
    Object.fromEntries(fields.map((field) => [field.name, getValue(field)]))
  const required = fields.filter((field) => isTrue(field.required)).map(({ name }) => name)
  const media = {
    schema: {
      type: 'object',
      required,
      properties: mapFields((field) => getParameterSchema(field, context)),
    },
    // Files cannot be joined into one string, whatever `collectionFormat` says.
    encoding: mapFields((field) => (isFile(field.items) ? {} : getParameterStyle(field))),
  }
  const declaredTypes = formTypes.length > 0 ? formTypes : [FORM]
  const types = hasFile ? [MULTIPART] : declaredTypes
  return { required: required.length > 0, content: buildContent(types, media) }
}

function buildRequestBody(
  parameters: JsonObject[],
  consumes: string[],
  context: UpgradeContext,
): unknown {
  const fields = parameters.filter((parameter) => parameter.in === 'formData')
  const [body, ...others] = parameters.filter((parameter) => parameter.in === 'body').reverse()
  if (!body) return fields.length > 0 ? buildFormBody(fields, consumes, context) : undefined
  for (const extra of [...others, ...fields]) {
    const message = `An operation can have only one body, so the parameter "${extra.name}" is ignored.`
    context.diagnostics.warn('loose-operation', [extra], message)
  }
  const content = context.diagnostics.derive(
    body,
    buildContent(consumes, { schema: getParameterSchema(body, context) }),
  )
  const { description, required } = body
  return context.diagnostics.derive(body, { description, required, content })
}

function buildResponses(
  operation: JsonObject,
  produces: string[],
  context: UpgradeContext,
): JsonObject {
  const { refs, diagnostics } = context
  const responses = refs.getObject(operation, 'responses') ?? {}
  const statuses = Object.keys(responses).filter((status) => !status.startsWith('x-'))
  const hasSuccess = statuses.some((status) => status.startsWith('2'))
  const entries = statuses.map((status) => {
    // Some specs have only a description in place of the response, as in `204: Deleted`.
    const isDescriptionOnly = typeof responses[status] === 'string'
    const response = isDescriptionOnly ? {} : (refs.getObject(responses, status) ?? {})
    const { schema } = response
    // `produces` describes successful responses. In practice, error responses are JSON.
    const isSuccess = hasSuccess ? status.startsWith('2') : status === 'default'
    const types = isSuccess ? produces : produces.filter(isJson)
    // Downloads often have no schema, so only `produces` shows that they have a body.
    const isDownload = status === '200' && types.length > 0 && !types.some(isBoilerplateMediaType)
    const content =
      schema != null || isDownload ? buildContent(types, { schema }) : response.content
    return [status, diagnostics.derive(response, { ...response, content })]
  })
  return diagnostics.derive(responses, Object.fromEntries(entries))
}

function upgradeOperation(
  operation: JsonObject,
  pathItem: JsonObject,
  context: UpgradeContext,
): JsonObject {
  const { document, refs, diagnostics } = context
  const declared = [
    ...refs.listObjects(pathItem, 'parameters'),
    ...refs.listObjects(operation, 'parameters'),
  ]
  // An operation's parameter overrides the path item's parameter of the same name and location.
  const merged = [...new Map(declared.map((item) => [`${item.in} ${item.name}`, item])).values()]
  const parameters = merged
    .filter((parameter) => parameter.in !== 'body' && parameter.in !== 'formData')
    .map((parameter) => {
      const schema = getParameterSchema(parameter, context)
      return diagnostics.derive(parameter, {
        ...parameter,
        ...getParameterStyle(parameter),
        schema,
      })
    })
  return diagnostics.derive(operation, {
    ...operation,
    parameters,
    servers: operation.schemes && document.host ? buildServers(operation.schemes, context) : [],
    // A spec that is partly migrated to OpenAPI 3 may already have a `requestBody`.
    requestBody:
      buildRequestBody(merged, toStringArray(operation.consumes ?? document.consumes), context) ??
      operation.requestBody,
    responses: buildResponses(
      operation,
      toStringArray(operation.produces ?? document.produces),
      context,
    ),
  })
}

/**
 * Converts a Swagger 2 document to the structure of OpenAPI 3. Schemas are left unchanged, because
 * the IR reads every dialect.
 */
export function upgradeSwagger2(context: UpgradeContext): JsonObject {
  const { document, refs, diagnostics } = context
  const paths = refs.getObject(document, 'paths') ?? {}
  const entries = Object.keys(paths)
    .filter((path) => !path.startsWith('x-'))
    .map((path) => {
      const pathItem = refs.getObject(paths, path) ?? {}
      const upgraded: JsonObject = { ...pathItem, parameters: [] }
      for (const key of Object.keys(pathItem)) {
        const operation = METHODS.includes(key.toLowerCase()) && refs.getObject(pathItem, key)
        if (operation) upgraded[key] = upgradeOperation(operation, pathItem, context)
      }
      return [path, diagnostics.derive(pathItem, upgraded)]
    })
  return diagnostics.derive(document, {
    ...document,
    servers: buildServers(document.schemes, context),
    paths: diagnostics.derive(paths, Object.fromEntries(entries)),
    components: {
      schemas: refs.getObject(document, 'definitions'),
      securitySchemes: document.securityDefinitions,
    },
  })
}
