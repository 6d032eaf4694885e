import { isJson, stripMediaTypeParams } from '@openapi-hooks/runtime/http/media-type'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Location, Parameter, Style } from '../../model/api.ts'
import type { Annotations, Schema } from '../../model/schema.ts'
import { isTrue, type JsonObject, toText, unique } from '../../utils/json.ts'
import { annotated, STRING, UNKNOWN } from '../schemas/build.ts'
import { FORM } from './contents.ts'
import { type Context, readMedia } from './media.ts'
import { isToken, type Route } from './routes.ts'
import { readStyle } from './styles.ts'
import { PLACEHOLDER } from './urls.ts'

const LOCATIONS = ['path', 'query', 'header', 'cookie', 'querystring']

/** OpenAPI says to ignore these. They stay, so that they can be given, but never have to be. */
const MANAGED_HEADERS = /^(accept|content-type|content-length|authorization)$/i

const ANY_SCALAR: Schema = { kind: 'union', members: [STRING, { kind: 'number' }] }

export const locationOf = (raw: JsonObject): string => toText(raw.in)?.toLowerCase() ?? ''

/** The path item's parameters and the operation's, which replace those of the same name. */
export function declaredParameters({ pathItem, raw }: Route, { refs }: Context): JsonObject[] {
  const all = [...refs.list(pathItem, 'parameters'), ...refs.list(raw, 'parameters')]
  const identity = (item: JsonObject): string => {
    const text = `${locationOf(item)} ${item.name}`
    return locationOf(item) === 'header' ? text.toLowerCase() : text
  }
  return [...new Map(all.map((item) => [identity(item), item])).values()]
}

function schemaAndStyle(raw: JsonObject, location: Location, context: Context): [Schema, Style] {
  const [media] = readMedia(raw, context)
  if (media) {
    const isForm = stripMediaTypeParams(media.mediaType) === FORM
    const name = isJson(media.mediaType) ? 'json' : isForm ? 'formText' : 'text'
    return [media.schema ?? UNKNOWN, { name, explode: false, allowReserved: false }]
  }
  const style = readStyle(raw, location, context.diagnostics)
  if (raw.schema != null) return [context.schemas.read(raw, 'schema'), style]
  if (raw.type == null) return [location === 'path' ? ANY_SCALAR : UNKNOWN, style]
  const message = `The parameter "${raw.name}" has a \`type\` outside \`schema\`, as in Swagger 2.`
  context.diagnostics.warn('bad-parameter', [raw, 'type'], message)
  return [context.schemas.read({ schema: raw }, 'schema'), style]
}

function readParameter(
  raw: JsonObject,
  placeholders: string[],
  context: Context,
): Parameter | undefined {
  const { diagnostics } = context
  const name = toText(raw.name)
  if (name === '')
    return diagnostics.warn(
      'bad-parameter',
      [raw, 'name'],
      'A parameter with an empty name is left out.',
    )
  if (!name)
    return diagnostics.error('bad-parameter', [raw], 'This parameter has no name.', 'Add `name`.')
  const written = locationOf(raw) || (placeholders.includes(name) ? 'path' : '')
  if (!LOCATIONS.includes(written)) {
    const problem = written ? `is \`in: ${raw.in}\`, which OpenAPI 3 does not have` : 'has no `in`'
    const fix =
      didYouMean(written, LOCATIONS) ?? 'Use path, query, header or cookie, or `requestBody`.'
    return diagnostics.error(
      'bad-parameter',
      [raw, 'in'],
      `The parameter "${name}" ${problem}.`,
      fix,
    )
  }
  const location = written as Location
  if (location === 'path' && !placeholders.includes(name)) {
    const message = `The path has no {${name}}, so that parameter is left out.`
    return diagnostics.warn(
      'path-parameter',
      [raw, 'name'],
      message,
      didYouMean(name, placeholders),
    )
  }
  if (location === 'header' && !isToken(name)) {
    const message = `"${name}" cannot be the name of a header, so that parameter is left out.`
    return diagnostics.warn('bad-parameter', [raw, 'name'], message)
  }

  const [schema, style] = schemaAndStyle(raw, location, context)
  const notes: Annotations = {
    description: toText(raw.description) || undefined,
    deprecated: isTrue(raw.deprecated) || undefined,
    examples: raw.example === undefined ? undefined : [raw.example],
  }
  const isManaged = location === 'header' && MANAGED_HEADERS.test(name)
  const required = location === 'path' || (isTrue(raw.required) && !isManaged)
  return { name, in: location, required, style, schema: annotated(schema, notes) }
}

export function readParameters(
  declared: JsonObject[],
  route: Route,
  urlPath: string,
  context: Context,
): Parameter[] {
  const placeholders = unique([...urlPath.matchAll(PLACEHOLDER)].map((match) => match[1] as string))
  const parameters = declared.flatMap((raw) => readParameter(raw, placeholders, context) ?? [])
  for (const name of placeholders) {
    if (parameters.some((parameter) => parameter.in === 'path' && parameter.name === name)) continue
    const message = `No parameter declares {${name}} in ${route.path}; it takes a string or a number.`
    context.diagnostics.warn('path-parameter', route.pathSite, message)
    const style = readStyle({}, 'path', context.diagnostics)
    parameters.push({ name, in: 'path', required: true, style, schema: ANY_SCALAR })
  }
  // In `/search?q={q}` the value is given with the path, and must not be sent twice.
  const isInPath = ({ name, in: location }: Parameter) =>
    location === 'query' && urlPath.includes(`${name}={${name}}`)
  return parameters.filter((parameter) => !isInPath(parameter))
}
