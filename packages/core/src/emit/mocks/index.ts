import { basePathOf } from '@openapi-hooks/runtime/mock-base-path'
import type { Api } from '../../ir/api.ts'
import type { Emitter } from '../emitter.ts'
import { literal, typeKey } from '../text.ts'
import { blueprintName, blueprintOf } from './blueprints.ts'
import { concreteFirst, routeOf } from './routes.ts'

function script({ schemas, operations }: Api, basePath: string): string {
  const named = new Map(schemas.map((schema) => [schema.id, schema]))
  const table = new Map(schemas.map(({ id, schema }) => [id, schema]))
  const mocks = schemas.map(
    (schema) => `const ${blueprintName(schema)} = () => (${blueprintOf(schema.schema, named)})
export const ${schema.names.mock} = /*#__PURE__*/ $mockOf(${blueprintName(schema)})\n`,
  )
  const routes = concreteFirst(operations).map(
    (operation) => `  ${routeOf(operation, named, table)},\n`,
  )
  return `import { mockFetchOf as $mockFetchOf } from './runtime/mock-replies.js'
import { mockOf as $mockOf } from './runtime/mock-values.js'

${mocks.join('\n')}
// For msw.js.
export const $routes = () => [\n${routes.join('')}]

export const mockFetch = /*#__PURE__*/ $mockFetchOf($routes, ${literal(basePath)})
`
}

const declarations = ({ schemas }: Api): string => `import type * as $ from './index.js'
import type { Mock } from './runtime/mock-values.js'

${schemas.map(({ name, names }) => `export declare const ${names.mock}: Mock<$.${name}>\n`).join('')}
/** Answers the spec's operations with made-up data, and anything else with a 404. */
export declare function mockFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>
`

const mswScript = (basePath: string): string => `import { client } from './client.js'
import { $routes } from './mocks.js'
import { handlersOf } from './runtime/mock-msw.js'

export const { handlers, override } = handlersOf($routes(), client, ${literal(basePath)})
`

const mswDeclarations = ({ operations }: Api): string => `import type { HttpHandler } from 'msw'
import type * as $ from './index.js'
import type { Override } from './runtime/mock-msw.js'

/** One for each operation, with concrete paths before templated ones. */
export declare const handlers: HttpHandler[]

/** For each operation, a function that makes a handler with other data, status or delay. */
export declare const override: {
${operations.map(({ name, names }) => `  ${typeKey(name)}: Override<$.${names.data}, $.${names.error}>\n`).join('')}}
`

export const mocksEmitter: Emitter = {
  name: 'mocks',
  emit: (api, { baseUrl }) => [
    { path: 'mocks.js', content: script(api, basePathOf(baseUrl)) },
    { path: 'mocks.d.ts', content: declarations(api) },
    { path: 'msw.js', content: mswScript(basePathOf(baseUrl)) },
    { path: 'msw.d.ts', content: mswDeclarations(api) },
  ],
}
