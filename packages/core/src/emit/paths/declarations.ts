// `paths` and `components`, in the shape that openapi-typescript gives them.

import { parsePointer } from '../../load/refs/pointer.ts'
import type { Api, Body, Content, Location, Operation, Response } from '../../model/api.ts'
import { unique } from '../../utils/json.ts'
import { toTypeKey } from '../text.ts'
import { operationDocs, schemaDoc } from '../types/docs.ts'
import { type Member, type Shape, verbatim } from '../types/nodes.ts'
import { printType } from '../types/print.ts'
import { Shapes } from '../types/schemas.ts'
import { type Routes, routesOf } from './routes.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const LOCATIONS: Location[] = ['query', 'header', 'path', 'cookie']

/** The IR has put these in the operations that use them. */
const INLINED_COMPONENTS = ['responses', 'parameters', 'requestBodies', 'headers', 'pathItems']

const NEVER = verbatim('never')
const HEADERS = verbatim('{ [name: string]: unknown }')

const objectOf = (members: Member[]): Shape => ({ type: 'object', members })

const memberOf = (name: string, shape: Shape, required = true, comment = ''): Member => ({
  key: /^[1-9]\d\d$/.test(name) ? name : toTypeKey(name),
  shape,
  optional: !required || undefined,
  comment: comment || undefined,
})

const absent = (name: string): Member => memberOf(name, NEVER, false)

function contentMember(contents: Content[], shapes: Shapes): Member {
  if (contents.length === 0) return absent('content')
  const byType = new Map(contents.map((content) => [content.mediaType, content]))
  const members = [...byType].map(([mediaType, { format, schema }]) =>
    // Other clients do not cut a stream into items.
    memberOf(mediaType, format === 'stream' ? verbatim('string') : shapes.of(schema)),
  )
  return memberOf('content', objectOf(members))
}

function locationMember(location: Location, operation: Operation, shapes: Shapes): Member {
  const { querystring } = operation
  if (location === 'query' && querystring) {
    return memberOf(location, shapes.of(querystring.contents[0].schema), querystring.required)
  }
  const parameters = operation.parameters.filter((parameter) => parameter.in === location)
  if (parameters.length === 0) return absent(location)
  const members = parameters.map(({ name, schema, required }) =>
    memberOf(name, shapes.of(schema), required, schemaDoc(schema, name)),
  )
  const isRequired = parameters.some(({ required }) => required)
  return memberOf(location, objectOf(members), isRequired)
}

const bodyMember = (body: Body | undefined, shapes: Shapes): Member =>
  body
    ? memberOf('requestBody', objectOf([contentMember(body.contents, shapes)]), body.required)
    : absent('requestBody')

function responseMembers({ status, isSuccess, contents }: Response, shapes: Shapes): Member[] {
  const shape = objectOf([memberOf('headers', HEADERS), contentMember(contents, shapes)])
  // openapi-fetch takes `default` for an error, even where it is the only response.
  const statuses = status === 'default' && isSuccess ? ['2XX', status] : [status]
  return statuses.map((key) => memberOf(key, shape))
}

function operationShape(operation: Operation, shapes: Shapes): Shape {
  const parameters = LOCATIONS.map((location) => locationMember(location, operation, shapes))
  const responses = operation.responses.flatMap((response) => responseMembers(response, shapes))
  return objectOf([
    memberOf('parameters', objectOf(parameters)),
    bodyMember(operation.body, shapes),
    memberOf('responses', objectOf(responses)),
  ])
}

function pathItemShape(path: string, routes: Routes, shapes: Shapes): Shape {
  const methods = unique([...METHODS, ...routes.keys()]).map((method) => {
    const operation = routes.get(method)?.get(path)
    if (!operation) return absent(method)
    return memberOf(method, operationShape(operation, shapes), true, operationDocs(operation).brief)
  })
  return objectOf([memberOf('parameters', objectOf(LOCATIONS.map(absent))), ...methods])
}

/** By their keys in the spec, whatever their types are called. */
function componentSchemas({ schemas }: Api): string[] {
  return schemas.flatMap(({ id, name }) => {
    if (!/^#\/components\/schemas\/[^/]*$/.test(id)) return []
    return `    ${toTypeKey(parsePointer(id).at(-1) as string)}: $.${name};\n`
  })
}

function apiDeclaration(routes: Routes): string {
  const methods = [...routes].map(([method, byPath]) => {
    const entries = [...byPath].map(([path, operation]) => {
      const entry = `${operationDocs(operation).brief}\n${toTypeKey(path)}: typeof $.${operation.name};`
      return `${entry.replace(/^/gm, '    ')}\n`
    })
    return `  ${toTypeKey(method)}: ByPath<{\n${entries.join('')}  }>;\n`
  })
  return `/** The operations, by method and path. */
export declare const api: {\n${methods.join('')}};
`
}

/** `paths.d.ts`. */
export function pathsDeclarations(api: Api): string {
  // Through the namespace, since a schema may itself be called `paths`.
  const schemas = api.schemas.map((named) => ({ ...named, name: `$.${named.name}` }))
  const shapes = new Shapes({ ...api, schemas })
  const routes = routesOf(api)
  const paths = unique([...routes.values()].flatMap((byPath) => [...byPath.keys()]))
  return [
    "import type * as $ from './index.js';\n",
    "import type { ByPath } from './runtime/index.js';\n\n",
    apiDeclaration(routes),
    '\nexport interface paths {\n',
    ...paths.map(
      (path) => `${toTypeKey(path)}: ${printType(pathItemShape(path, routes, shapes))};\n`,
    ),
    '}\n\nexport interface components {\n  schemas: {\n',
    ...componentSchemas(api),
    '  };\n',
    ...INLINED_COMPONENTS.map((name) => `  ${name}: never;\n`),
    '}\n',
  ].join('')
}
