// Tells each schema of each operation whether its binary values are files or strings.
import { stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import type { Body, Content, Response } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { BinarySplitter, type Position } from '../schemas/binary.ts'
import { createUnion } from '../schemas/build.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { isBinary } from '../schemas/walk.ts'
import { everyLeaf } from './contents.ts'
import type { UnnamedOperation } from './index.ts'
import type { Media, OperationContext } from './media.ts'
import { FORM_DATA_MEDIA_TYPE, isFormData } from './request-contents.ts'

function getPosition(content: Content): Position {
  if (content.format === 'multipart') return isFormData(content) ? 'formData' : 'multipart'
  return ['json', 'form', 'stream'].includes(content.format) ? 'text' : 'part'
}

const isSameSchema = (a: Schema, b: Schema): boolean =>
  a === b || (a.kind === 'ref' && b.kind === 'ref' && a.id === b.id)

/**
 * Offers multipart beside a JSON body that has a binary field. springdoc declares an upload in this
 * way when its handler has no `consumes`, and the server reads only multipart.
 */
function addImpliedFormData(body: Body, splitter: BinarySplitter): Body {
  const [json, ...others] = body.contents
  const { format, mediaType, schema } = json
  const isUpload =
    format === 'json' &&
    stripMediaTypeParams(mediaType) === 'application/json' &&
    !others.some(isFormData) &&
    splitter.hasFileField(schema)
  if (!isUpload) return body
  const formData: Content = {
    mediaType: FORM_DATA_MEDIA_TYPE,
    format: 'multipart',
    schema,
    fields: [],
  }
  return { ...body, contents: [json, formData, ...others] }
}

function resolveBody(body: Body, splitter: BinarySplitter): Body {
  const declared = body.contents
  const contents = declared.map((content, index): Content => {
    const { format, schema } = content
    const next = declared[index + 1]
    const position = getPosition(content)
    // The runtime switches from the default, JSON, to multipart whenever the body has a file.
    const switches =
      index === 0 &&
      format === 'json' &&
      next &&
      isFormData(next) &&
      splitter.hasFileField(next.schema)
    if (switches && isSameSchema(schema, next.schema)) {
      return { ...content, schema: splitter.buildJsonOrFormDataShape(schema) }
    }
    const shape =
      position === 'text'
        ? splitter.buildTextBodyShape(schema)
        : splitter.buildShape(schema, position)
    return {
      ...content,
      schema: switches ? createUnion([shape, splitter.buildShape(next.schema, 'formData')]) : shape,
    }
  })
  return { ...body, contents: contents as Body['contents'] }
}

function resolveResponse(response: Response, splitter: BinarySplitter): Response {
  const contents = response.contents.map((content) => ({
    ...content,
    schema: splitter.buildShape(content.schema, getPosition(content)),
  }))
  const position = contents.some(({ format }) => format === 'json') ? 'text' : 'part'
  return { ...response, contents, schema: splitter.buildShape(response.schema, position) }
}

function resolveOperation(operation: UnnamedOperation, splitter: BinarySplitter): void {
  const { parameters, querystring, body, responses, stream } = operation
  operation.parameters = parameters.map((parameter) => ({
    ...parameter,
    schema: splitter.buildShape(parameter.schema, 'text'),
  }))
  operation.querystring = querystring && resolveBody(querystring, splitter)
  operation.body = body && resolveBody(addImpliedFormData(body, splitter), splitter)
  operation.responses = responses.map((response) => resolveResponse(response, splitter))
  operation.stream = stream && { ...stream, item: splitter.buildShape(stream.item, 'text') }
}

/** Lists the schemas that are a whole file. An operation's content no longer has their names. */
const listWholeFiles = (media: Media[], table: SchemaTable): Schema[] =>
  media.flatMap(({ schema }) => (schema && everyLeaf(schema, table, isBinary) ? schema : []))

/**
 * Rewrites the operations and the named schemas, so that a binary value is a file only where one
 * can be sent or received. A schema that no operation uses is left as it is declared. Returns the
 * ids of the named schemas that it adds to the table.
 */
export function resolveBinaryFields(
  operations: UnnamedOperation[],
  table: SchemaTable,
  context: OperationContext,
  collectUsedIds: () => Set<string>,
): string[] {
  const splitter = new BinarySplitter(table)
  const usedIds = splitter.isEmpty ? new Set<string>() : collectUsedIds()
  for (const schema of listWholeFiles([...context.media.values()].flat(), table)) {
    splitter.addUse(schema, 'part')
  }
  for (const { body, responses } of operations) {
    for (const content of body?.contents ?? [])
      splitter.addUse(content.schema, getPosition(content))
    for (const content of responses.flatMap(({ contents }) => contents)) {
      splitter.addUse(content.schema, getPosition(content))
      splitter.addResponse(content.schema)
    }
  }
  for (const operation of operations) resolveOperation(operation, splitter)

  const shapes = splitter.buildNamedShapes(usedIds)
  const addedIds = [...shapes.keys()].filter((id) => !table.has(id))
  for (const [id, shape] of shapes) table.set(id, shape)
  return addedIds
}
