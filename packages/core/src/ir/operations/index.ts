import type { Body, Content, Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { isTrue, type JsonObject, toText, toTextArray } from '../../utils/json.ts'
import { UNKNOWN } from '../schemas/build.ts'
import type { Direction } from '../schemas/directions.ts'
import type { SettledSchemas } from '../schemas/index.ts'
import {
  byPreference,
  errorContent,
  FORM,
  querystringContent,
  requestContent,
  responseContent,
  withJsonUnlessFile,
} from './contents.ts'
import { type Context, type Media, readMedia } from './media.ts'
import { declaredParameters, locationOf, readParameters } from './parameters.ts'
import { readResponses, settleResponses } from './responses.ts'
import type { Route } from './routes.ts'
import { streamReplyOf } from './stream-response.ts'
import { serverOf, urlPathOf } from './urls.ts'

export type UnnamedOperation = Omit<
  Operation,
  'name' | 'names' | 'security' | 'pagination' | 'invalidates'
>

/** What a body is depends on the schemas it refers to, and those are read after all operations. */
export type PendingOperation = (schemas: SettledSchemas) => UnnamedOperation

interface DeclaredBody extends Omit<Body, 'contents'> {
  media: Media[]
}

const QUERY_METHODS = ['GET', 'HEAD', 'QUERY']

/** https://fetch.spec.whatwg.org/#forbidden-method */
const FORBIDDEN_METHODS = /^(connect|trace|track)$/i

function readBody(
  raw: JsonObject | undefined,
  usualType: string,
  context: Context,
): DeclaredBody | undefined {
  if (!raw) return undefined
  const media = [...readMedia(raw, context)]
  if (media.length === 0) {
    const schema = raw.schema ? context.schemas.read(raw, 'schema') : UNKNOWN
    if (!raw.schema && !isTrue(raw.required)) return undefined
    context.diagnostics.warn(
      'loose-operation',
      [raw],
      `This has no \`content\`, so it is sent as ${usualType}.`,
    )
    media.push({ mediaType: usualType, schema, itemSchema: undefined, fields: [] })
  }
  return { required: isTrue(raw.required), description: toText(raw.description), media }
}

function requestBodyOf(
  route: Route,
  leftover: JsonObject | undefined,
  context: Context,
): JsonObject | undefined {
  const { diagnostics, refs } = context
  const body = refs.object(route.raw, 'requestBody') ?? leftover
  if (!body || (route.method !== 'GET' && route.method !== 'HEAD')) return body
  const message = `fetch cannot send a body with ${route.method}, so that of ${route.path} is left out.`
  return diagnostics.warn(
    'loose-operation',
    [route.raw, 'requestBody'],
    message,
    'Use POST or QUERY.',
  )
}

export function readOperation(
  route: Route,
  baseUrl: string,
  stripPrefix: string | undefined,
  context: Context,
): PendingOperation {
  const { raw, pathItem, method, path, operationId, tags } = route
  const { diagnostics } = context
  if (FORBIDDEN_METHODS.test(method)) {
    const message = `fetch refuses the method ${method}, so a call to ${path} will fail.`
    diagnostics.warn('loose-operation', route.site, message)
  }
  const declared = declaredParameters(route, context)
  const declaredIn = (location: string) => declared.filter((item) => locationOf(item) === location)
  const pathNames = toTextArray(declaredIn('path').map(({ name }) => name))
  const urlPath = urlPathOf(route, pathNames, stripPrefix, diagnostics)
  const wholeQueries = declaredIn('querystring')
  const wholeQuery = wholeQueries.at(-1)
  // A spec converted from Swagger 2 by hand often keeps its body parameter.
  const [leftover] = declaredIn('body')
  const named = declared.filter((item) => !wholeQueries.includes(item) && item !== leftover)
  const parameters = readParameters(named, route, urlPath, context)
  if (
    wholeQuery &&
    (wholeQueries.length > 1 || parameters.some((parameter) => parameter.in === 'query'))
  ) {
    const message = 'A querystring parameter is the whole query, so no other can be in it.'
    diagnostics.error('bad-parameter', [wholeQuery, 'in'], message, 'Move them into its schema.')
  }
  const querystring = readBody(wholeQuery, FORM, context)
  const body = readBody(requestBodyOf(route, leftover, context), 'application/json', context)
  const responses = readResponses(raw, context)
  const server = serverOf(raw, diagnostics) ?? serverOf(pathItem, diagnostics)

  return ({ table, settle }) => {
    const contentsOf = (
      list: Media[],
      direction: Direction,
      contentOf: typeof requestContent,
    ): Content[] => {
      const contents = list.map((media) => {
        const schema = media.schema && settle(media.schema, direction)
        const itemSchema = media.itemSchema && settle(media.itemSchema, direction)
        return contentOf({ ...media, schema, itemSchema }, table)
      })
      return byPreference(contents, table)
    }
    const settleBody = (
      { media, ...rest }: DeclaredBody,
      contentOf: typeof requestContent,
    ): Body => ({
      ...rest,
      contents: withJsonUnlessFile(
        contentsOf(media, 'write', contentOf),
        table,
      ) as Body['contents'],
    })
    const operation: Omit<UnnamedOperation, 'stream'> = {
      operationId,
      method,
      path,
      urlPath,
      server: server === baseUrl ? undefined : server,
      kind: QUERY_METHODS.includes(method) ? 'query' : 'mutation',
      summary: toText(raw.summary ?? pathItem.summary),
      description: toText(raw.description),
      deprecated: isTrue(raw.deprecated),
      tags,
      parameters: parameters.map((parameter) => ({
        ...parameter,
        schema: settle(parameter.schema, 'write'),
      })),
      querystring: querystring && settleBody(querystring, querystringContent),
      body: body && settleBody(body, requestContent),
      ...settleResponses(responses, method, (media, isSuccess) =>
        contentsOf(media, 'read', isSuccess ? responseContent : errorContent),
      ),
    }
    return { ...operation, stream: streamReplyOf(operation, table) }
  }
}

/** Every schema that an operation holds directly. */
export const schemasIn = ({
  parameters,
  querystring,
  body,
  responses,
}: UnnamedOperation): Schema[] =>
  [
    parameters,
    querystring?.contents ?? [],
    body?.contents ?? [],
    ...responses.map(({ contents }) => contents),
  ]
    .flat()
    .map(({ schema }) => schema)
