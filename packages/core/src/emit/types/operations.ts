import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Body, Content, Operation, Parameter } from '../../model/api.ts'
import { unique } from '../../utils/json.ts'
import { INPUT_PARTS } from '../input-parts.ts'
import { escapeComment, toDocComment, toStringLiteral, toTypeKey } from '../text.ts'
import { schemaDoc } from './docs.ts'
import { type Member, type Shape, UNDEFINED, UNKNOWN, unionShape, verbatim } from './nodes.ts'
import { printType } from './print.ts'
import type { Shapes } from './schemas.ts'

/** `undefined` is spelt out, so that `exactOptionalPropertyTypes` lets an unset variable through. */
const memberOf = (key: string, shape: Shape, required: boolean, comment?: string): Member => ({
  key,
  comment: comment || undefined,
  optional: !required || undefined,
  shape: required ? shape : unionShape([shape, UNDEFINED]),
})

function partOf(key: string, parameters: Parameter[], shapes: Shapes): Member[] {
  if (parameters.length === 0) return []
  const members = parameters.map(({ name, required, schema }) =>
    memberOf(toTypeKey(name), shapes.of(schema), required, schemaDoc(schema, name)),
  )
  return [
    memberOf(
      key,
      { type: 'object', members },
      parameters.some(({ required }) => required),
    ),
  ]
}

function bodyShape({ format, mediaType, schema }: Content, shapes: Shapes): Shape {
  const ready =
    stripMediaTypeParams(mediaType) === 'multipart/form-data'
      ? 'FormData'
      : format === 'form'
        ? 'URLSearchParams'
        : undefined
  return unionShape([shapes.of(schema), ...(ready ? [verbatim(`globalThis.${ready}`)] : [])])
}

const describe = ({ description }: Body): string =>
  toDocComment([description && escapeComment(description)])

export function inputShape(operation: Operation, shapes: Shapes, mediaType?: string): Shape {
  const { parameters, querystring, body } = operation
  const members = Object.entries(INPUT_PARTS).flatMap(([key, location]) =>
    partOf(
      key,
      parameters.filter((parameter) => parameter.in === location),
      shapes,
    ),
  )
  if (querystring) {
    members.push(
      memberOf(
        'query',
        shapes.of(querystring.contents[0].schema),
        querystring.required,
        describe(querystring),
      ),
    )
  }
  if (body) {
    const content =
      body.contents.find((offered) => offered.mediaType === mediaType) ?? body.contents[0]
    members.push(memberOf('body', bodyShape(content, shapes), body.required, describe(body)))
  }
  return members.length > 0 ? { type: 'object', members } : verbatim('$.NoInput')
}

export function dataShape({ responses, offers }: Operation, shapes: Shapes, mediaType = ''): Shape {
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  if (successes.length === 0) return UNKNOWN
  const asked = offers.includes(mediaType) ? mediaType : undefined
  const schemas = successes.map(
    ({ contents, schema }) =>
      contents.find((content) => content.mediaType === asked)?.schema ?? schema,
  )
  return unionShape(schemas.map((schema) => shapes.of(schema)))
}

/** The bodies by status, or undefined when the spec declares none. */
export function errorBodies({ responses }: Operation, shapes: Shapes): Shape | undefined {
  // `default` covers errors even where it also stands for the success, but then says nothing of them.
  const members = responses
    .filter(
      ({ status, isSuccess, contents }) =>
        !isSuccess && !/^[12]/.test(status) && contents.length > 0,
    )
    .map(({ status, schema }) =>
      memberOf(/^\d+$/.test(status) ? status : toTypeKey(status), shapes.of(schema), true),
    )
  return members.length > 0 ? { type: 'object', members } : undefined
}

export interface Variant {
  /** A literal type. */
  mediaType: string
  /** Undefined where it is the operation's own. */
  input: Shape | undefined
  data: Shape | undefined
}

/** Each media type that a call may name, with what it changes. */
export function variantsOf(operation: Operation, shapes: Shapes): Variant[] {
  const bodies = operation.body?.contents.map(({ mediaType }) => mediaType) ?? []
  const mediaTypes = unique([...(bodies.length > 1 ? bodies : []), ...operation.offers])
  if (mediaTypes.length === 0) return []
  // Only the body and the data can differ, and the parameters may be many and long.
  const { contents } = operation.body ?? {}
  const bodyText = (type?: string) =>
    contents &&
    printType(
      bodyShape(contents.find(({ mediaType }) => mediaType === type) ?? contents[0], shapes),
    )
  const [usualBody, usualData] = [bodyText(), printType(dataShape(operation, shapes))]
  return mediaTypes.map((type) => {
    const data = dataShape(operation, shapes, type)
    return {
      mediaType: toStringLiteral(type),
      input: bodyText(type) === usualBody ? undefined : inputShape(operation, shapes, type),
      data: printType(data) === usualData ? undefined : data,
    }
  })
}
