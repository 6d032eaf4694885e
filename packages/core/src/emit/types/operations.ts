// Builds the input, data and error types of an operation.
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Operation } from '../../model/api.ts'
import type { Body, Content, Parameter } from '../../model/messages.ts'
import { unique } from '../../utils/json.ts'
import { INPUT_PARTS } from '../input-parts.ts'
import { escapeComment, toDocComment, toStringLiteral, toTypeKey } from '../text.ts'
import { printSchemaDoc } from './docs.ts'
import {
  createRawType,
  createUnionType,
  type PropertyNode,
  type TypeNode,
  UNDEFINED,
  UNKNOWN,
} from './nodes.ts'
import { printType } from './print.ts'
import type { TypeBuilder } from './schemas.ts'

/** An optional property also accepts `undefined`, for users of `exactOptionalPropertyTypes`. */
const createProperty = (
  key: string,
  type: TypeNode,
  required: boolean,
  comment?: string,
): PropertyNode => ({
  key,
  comment,
  optional: !required,
  type: required ? type : createUnionType([type, UNDEFINED]),
})

/** Builds one part of the input, such as `query`. It is required if any of its parameters is. */
function buildInputPart(key: string, parameters: Parameter[], types: TypeBuilder): PropertyNode {
  const properties = parameters.map(({ name, required, schema }) =>
    createProperty(toTypeKey(name), types.build(schema), required, printSchemaDoc(schema, name)),
  )
  const isRequired = parameters.some(({ required }) => required)
  return createProperty(key, { kind: 'object', properties }, isRequired)
}

/** Builds the type of a body. A form may also be passed as `FormData` or `URLSearchParams`. */
function buildBodyType({ format, mediaType, schema }: Content, types: TypeBuilder): TypeNode {
  const members = [types.build(schema)]
  if (stripMediaTypeParams(mediaType) === 'multipart/form-data') {
    members.push(createRawType('globalThis.FormData'))
  } else if (format === 'form') {
    members.push(createRawType('globalThis.URLSearchParams'))
  }
  return createUnionType(members)
}

/** Returns the body's content for a media type, or else its first content, which is the default. */
const selectContent = ({ contents }: Body, mediaType: string | undefined): Content =>
  contents.find((content) => content.mediaType === mediaType) ?? contents[0]

const printBodyDoc = ({ description }: Body): string =>
  toDocComment([description && escapeComment(description)])

/** Builds the type of a call's first argument: `{ path, query, headers, cookies, body }`. */
export function buildInputType(
  operation: Operation,
  types: TypeBuilder,
  mediaType?: string,
): TypeNode {
  const { querystring, body } = operation
  const properties: PropertyNode[] = []
  for (const [key, location] of Object.entries(INPUT_PARTS)) {
    const parameters = operation.parameters.filter((parameter) => parameter.in === location)
    if (parameters.length > 0) properties.push(buildInputPart(key, parameters, types))
  }
  if (querystring) {
    const type = types.build(querystring.contents[0].schema)
    properties.push(createProperty('query', type, querystring.required, printBodyDoc(querystring)))
  }
  if (body) {
    const type = buildBodyType(selectContent(body, mediaType), types)
    properties.push(createProperty('body', type, body.required, printBodyDoc(body)))
  }
  return properties.length > 0 ? { kind: 'object', properties } : createRawType('$.NoInput')
}

const toStatusKey = (status: string): string => (/^\d+$/.test(status) ? status : toTypeKey(status))

/** Lists the status and the body type of each success, for a call that chooses this media type. */
function listSuccessBodies(
  { responses, offers }: Operation,
  types: TypeBuilder,
  mediaType = '',
): PropertyNode[] {
  const accepted = offers.includes(mediaType) ? mediaType : undefined
  return responses
    .filter(({ isSuccess }) => isSuccess)
    .map(({ status, contents, schema }) => ({
      key: toStatusKey(status),
      type: types.build(
        contents.find((content) => content.mediaType === accepted)?.schema ?? schema,
      ),
    }))
}

/** Builds the type that a call resolves to: the union of its success responses. */
export function buildDataType(
  operation: Operation,
  types: TypeBuilder,
  mediaType?: string,
): TypeNode {
  const bodies = listSuccessBodies(operation, types, mediaType)
  return bodies.length > 0 ? createUnionType(bodies.map(({ type }) => type)) : UNKNOWN
}

/** Builds the map from success status to body type. Returns undefined unless the bodies differ. */
export function buildSuccessBodiesType(
  operation: Operation,
  types: TypeBuilder,
  mediaType?: string,
): TypeNode | undefined {
  if (operation.responses.filter(({ isSuccess }) => isSuccess).length < 2) return undefined
  const properties = listSuccessBodies(operation, types, mediaType)
  const distinct = new Set(properties.map(({ type }) => printType(type)))
  return distinct.size > 1 ? { kind: 'object', properties } : undefined
}

/** Builds the map from error status to body type. Returns undefined when the spec declares none. */
export function buildErrorBodiesType(
  { responses }: Operation,
  types: TypeBuilder,
): TypeNode | undefined {
  // A `default` response that stands for the success also covers errors, but its schema does not
  // describe them, so it is left out.
  const errors = responses.filter(
    ({ status, isSuccess, contents }) => !isSuccess && !/^[12]/.test(status) && contents.length > 0,
  )
  const properties = errors.map(({ status, schema }) =>
    createProperty(toStatusKey(status), types.build(schema), true),
  )
  return properties.length > 0 ? { kind: 'object', properties } : undefined
}

/** How an operation's types change when a call sets the `mediaType` option. */
export interface MediaTypeVariant {
  /** The media type, printed as a string literal type. */
  mediaType: string
  /** The input type, or undefined when it is the same as the default one. */
  input: TypeNode | undefined
  /** The data type, or undefined when it is the same as the default one. */
  data: TypeNode | undefined
  /** The body type of each success status, or undefined when they are all the same. */
  bodies: TypeNode | undefined
}

/** Lists each media type that a call may choose, with the types that the choice changes. */
export function listMediaTypeVariants(
  operation: Operation,
  types: TypeBuilder,
): MediaTypeVariant[] {
  const { body, offers } = operation
  const bodyMediaTypes = body?.contents.map(({ mediaType }) => mediaType) ?? []
  const mediaTypes = unique([...(bodyMediaTypes.length > 1 ? bodyMediaTypes : []), ...offers])
  if (mediaTypes.length === 0) return []

  // Inputs are compared by their body alone, since the parameters cannot differ and may be long.
  const printBodyType = (mediaType?: string) =>
    body && printType(buildBodyType(selectContent(body, mediaType), types))
  const defaultBody = printBodyType()
  const defaultData = printType(buildDataType(operation, types))

  return mediaTypes.map((mediaType) => {
    const hasDefaultBody = printBodyType(mediaType) === defaultBody
    const data = buildDataType(operation, types, mediaType)
    return {
      mediaType: toStringLiteral(mediaType),
      input: hasDefaultBody ? undefined : buildInputType(operation, types, mediaType),
      data: printType(data) === defaultData ? undefined : data,
      bodies: buildSuccessBodiesType(operation, types, mediaType),
    }
  })
}
