import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Location, Parameter, Style } from '../../model/messages.ts'
import type { Annotations, Schema } from '../../model/schema.ts'
import { coerceString, isObject, isTrue, type JsonObject, unique } from '../../utils/json.ts'
import { annotate, STRING, UNKNOWN } from '../schemas/build.ts'
import { type OperationContext, readMedia } from './media.ts'
import { FORM_MEDIA_TYPE } from './request-contents.ts'
import { isToken, type Route } from './routes.ts'
import { readStyle } from './styles.ts'
import { findSegmentPattern, PLACEHOLDER } from './urls.ts'

const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring']

/** The client or the browser sets these headers. Their parameters are kept, but are optional. */
const MANAGED_HEADERS = /^(accept|content-type|content-length|authorization|cookie)$/i

const ANY_SCALAR: Schema = { kind: 'union', members: [STRING, { kind: 'number' }] }

export const getParameterLocation = (raw: JsonObject): string =>
  coerceString(raw.in)?.toLowerCase() ?? ''

/** Lists the parameters of the path item and of the operation, which wins if both have one. */
export function listDeclaredParameters(
  { pathItem, raw }: Route,
  { refs }: OperationContext,
): JsonObject[] {
  const all = [...refs.listObjects(pathItem, 'parameters'), ...refs.listObjects(raw, 'parameters')]
  const getKey = (item: JsonObject): string => {
    const key = `${getParameterLocation(item)} ${item.name}`
    return getParameterLocation(item) === 'header' ? key.toLowerCase() : key
  }
  return [...new Map(all.map((item) => [getKey(item), item])).values()]
}

function getContentStyleName(mediaType: string): Style['name'] {
  if (isJson(mediaType)) return 'json'
  return stripMediaTypeParams(mediaType) === FORM_MEDIA_TYPE ? 'formText' : 'text'
}

function readSchemaAndStyle(
  raw: JsonObject,
  location: Location,
  context: OperationContext,
): [Schema, Style] {
  const [media] = readMedia(raw, context)
  if (media) {
    const name = getContentStyleName(media.mediaType)
    return [media.schema ?? UNKNOWN, { name, explode: false, allowReserved: false }]
  }
  const style = readStyle(raw, location, context.diagnostics)
  if (raw.schema != null) return [context.schemas.read(raw, 'schema'), style]
  if (raw.type == null) return [location === 'path' ? ANY_SCALAR : UNKNOWN, style]
  const message = `The parameter "${raw.name}" has a \`type\` outside \`schema\`, as in Swagger 2.`
  context.diagnostics.warn('bad-parameter', [raw, 'type'], message, 'Move it into `schema`.')
  return [context.schemas.read({ schema: raw }, 'schema'), style]
}

function readParameter(
  raw: JsonObject,
  placeholders: string[],
  context: OperationContext,
): Parameter | undefined {
  const { diagnostics } = context
  const name = coerceString(raw.name)
  if (name === '') {
    return diagnostics.warn(
      'bad-parameter',
      [raw, 'name'],
      'A parameter with an empty name is ignored.',
      'Give it a name, or remove it.',
    )
  }
  if (!name) {
    return diagnostics.error('bad-parameter', [raw], 'This parameter has no name.', 'Add `name`.')
  }
  const declaredLocation = getParameterLocation(raw) || (placeholders.includes(name) ? 'path' : '')
  if (!LOCATIONS.includes(declaredLocation)) {
    const problem = declaredLocation
      ? `is \`in: ${raw.in}\`, which OpenAPI 3 does not have`
      : 'has no `in`'
    const fix =
      didYouMean(declaredLocation, LOCATIONS) ??
      'Use path, query, header or cookie, or `requestBody`.'
    return diagnostics.error(
      'bad-parameter',
      [raw, 'in'],
      `The parameter "${name}" ${problem}.`,
      fix,
    )
  }
  const location = declaredLocation as Location
  if (location === 'path' && !placeholders.includes(name)) {
    const message = `The path has no {${name}}, so that parameter is ignored.`
    return diagnostics.warn(
      'path-parameter',
      [raw, 'name'],
      message,
      didYouMean(name, placeholders) ?? 'Add it to the path, or remove the parameter.',
    )
  }
  if (location === 'header' && !isToken(name)) {
    const message = `"${name}" cannot be the name of a header, so that parameter is ignored.`
    return diagnostics.warn(
      'bad-parameter',
      [raw, 'name'],
      message,
      'Use letters, digits and hyphens.',
    )
  }

  const [schema, style] = readSchemaAndStyle(raw, location, context)
  const annotations: Annotations = {
    description: coerceString(raw.description) || undefined,
    deprecated: isTrue(raw.deprecated) || undefined,
    examples: raw.example === undefined ? undefined : [raw.example],
  }
  // A browser sends its own cookies, and a page cannot even read one that is HttpOnly.
  const isManaged = location === 'cookie' || (location === 'header' && MANAGED_HEADERS.test(name))
  const required = location === 'path' || (isTrue(raw.required) && !isManaged)
  return { name, in: location, required, style, schema: annotate(schema, annotations) }
}

/** The extensions with which GitHub and Azure mark a path parameter that has slashes. */
const MULTI_SEGMENT_EXTENSIONS = ['x-multi-segment', 'x-ms-skip-url-encoding']

/** Sets `segments` on a path parameter whose placeholder or extension says that it spans them. */
function addSegmentPattern(
  parameter: Parameter,
  raw: JsonObject,
  { path }: Route,
  { refs }: OperationContext,
): Parameter {
  if (parameter.in !== 'path') return parameter
  // On an array or an object, `{ids*}` is the explode modifier of RFC 6570 and not a catch-all.
  const schema = isObject(raw.schema) ? refs.getObject(raw, 'schema') : undefined
  if (schema?.type === 'array' || schema?.type === 'object') return parameter
  const isMarked = MULTI_SEGMENT_EXTENSIONS.some((key) => isTrue(raw[key]))
  const segments = findSegmentPattern(path, parameter.name) ?? (isMarked ? '**' : undefined)
  return segments ? { ...parameter, segments } : parameter
}

/** Reads the declared parameters, and adds one for each path placeholder that has none. */
export function readParameters(
  declared: JsonObject[],
  route: Route,
  urlPath: string,
  context: OperationContext,
): Parameter[] {
  const placeholders = unique([...urlPath.matchAll(PLACEHOLDER)].map((match) => match[1] as string))
  const parameters = declared.flatMap((raw) => {
    const parameter = readParameter(raw, placeholders, context)
    return parameter ? addSegmentPattern(parameter, raw, route, context) : []
  })
  for (const name of placeholders) {
    if (parameters.some((parameter) => parameter.in === 'path' && parameter.name === name)) continue
    const message = `No parameter declares {${name}} in ${route.path}; it takes a string or a number.`
    context.diagnostics.warn(
      'path-parameter',
      route.pathSite,
      message,
      'Declare it with `in: path`.',
    )
    const style = readStyle({}, 'path', context.diagnostics)
    const parameter: Parameter = { name, in: 'path', required: true, style, schema: ANY_SCALAR }
    parameters.push(addSegmentPattern(parameter, {}, route, context))
  }
  // In `/search?q={q}`, the path template already sends `q`, so it must not be sent twice.
  const isInPath = ({ name, in: location }: Parameter) =>
    location === 'query' && urlPath.includes(`${name}={${name}}`)
  return parameters.filter((parameter) => !isInPath(parameter))
}
