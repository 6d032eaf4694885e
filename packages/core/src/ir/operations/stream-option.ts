// Applies `operations.*.stream` to an operation whose spec does not say that it streams.
import type { OperationOptions } from '../../config/operation-options.ts'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Operation } from '../../model/api.ts'
import type { Content, Response } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { UNKNOWN } from '../schemas/build.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { listJsonTypes } from './contents.ts'
import { listSuccessesWithBody, summarizeResponses } from './responses.ts'
import { findStreamFlag, findStreamResponse, isEventStream } from './stream-response.ts'
import { toStreamContent } from './streams.ts'

type StreamFormat = NonNullable<OperationOptions['stream']>

const MEDIA_TYPES = { sse: 'text/event-stream', jsonl: 'application/jsonl' }

/** JSON Lines has no registered name, and servers that send it as JSON may refuse any other. */
const JSON_LINES_ACCEPT = 'application/jsonl, application/x-ndjson, */*;q=0.5'

/** Only objects and arrays are parsed, so that words such as `42` and `null` stay words. */
const UNDESCRIBED_EVENTS: Content = {
  mediaType: MEDIA_TYPES.sse,
  format: 'stream',
  framing: { kind: 'eventData', data: 'json', jsonTypes: ['object', 'array'] },
  schema: { kind: 'array', items: UNKNOWN },
}

const UNDESCRIBED_SUCCESS: Response = {
  status: '200',
  isSuccess: true,
  description: undefined,
  headers: [],
  contents: [],
  schema: UNKNOWN,
}

const hasStreamFormat = (format: StreamFormat, content: Content): boolean =>
  content.format === 'stream' && isEventStream(content) === (format === 'sse')

/** NestJS writes an object with no properties for any type that it cannot name. */
const isUndescribed = (schema: Schema, table: SchemaTable): boolean =>
  listJsonTypes(schema, table).length === 0 ||
  (schema.kind === 'object' && schema.properties.length === 0 && !schema.additional)

/** Reads the schema as if the spec had declared it for the stream's media type. */
function createStreamContent(format: StreamFormat, schema: Schema, table: SchemaTable): Content {
  if (format === 'sse' && isUndescribed(schema, table)) return UNDESCRIBED_EVENTS
  const media = { mediaType: MEDIA_TYPES[format], schema, itemSchema: undefined, fields: [] }
  return toStreamContent(media, table) as Content
}

function listStreamContents(
  operation: Operation,
  { contents }: Response,
  format: StreamFormat,
  table: SchemaTable,
): Content[] {
  const whole = contents.filter((content) => content.format !== 'stream')
  const declared = contents.find((content) => hasStreamFormat(format, content))
  if (declared) return [...whole, declared]
  // With a `stream` flag in the input, the spec describes the response that comes without it.
  if (whole.length > 0 && findStreamFlag(operation, table)) {
    return [...whole, createStreamContent(format, UNKNOWN, table)]
  }
  const described = contents.find((content) => content.format !== 'binary')
  return [createStreamContent(format, described?.schema ?? UNKNOWN, table)]
}

export function applyStreamOption(
  operation: Operation,
  format: StreamFormat,
  table: SchemaTable,
  diagnostics: DiagnosticCollector,
): void {
  const { name, names, method, responses, graphql, stream } = operation
  if (graphql || method === 'HEAD') {
    const reason = graphql ? 'in GraphQL only a subscription streams' : 'HEAD has no response body'
    const message = `The option \`operations.${name}.stream\` cannot apply, because ${reason}.`
    diagnostics.error('bad-option', undefined, message, 'Remove it.')
    return
  }
  if (!stream && names.stream !== `${name}Stream`) {
    const message = `The name ${name}Stream is taken, so the stream of ${name} is named ${names.stream}.`
    diagnostics.warn(
      'name-clash',
      undefined,
      message,
      'Give one of them another name with `rename`.',
    )
  }

  const successes = listSuccessesWithBody(operation)
  const target =
    successes.find(({ contents }) => contents.some((content) => content.format === 'stream')) ??
    successes[0] ??
    UNDESCRIBED_SUCCESS
  const changed = { ...target, contents: listStreamContents(operation, target, format, table) }
  const parts = responses.includes(target)
    ? responses.map((response) => (response === target ? changed : response))
    : [changed, ...responses]
  Object.assign(operation, summarizeResponses(parts, method))
  operation.stream = findStreamResponse(operation, table)

  const isDeclared = target.contents.some((content) => hasStreamFormat(format, content))
  if (format === 'jsonl' && !isDeclared && operation.stream) {
    operation.stream.accept = JSON_LINES_ACCEPT
    if (changed.contents.length === 1) operation.accept = JSON_LINES_ACCEPT
  }
}
