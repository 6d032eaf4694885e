import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import type { Api } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { indexSchemas } from '../schema-index.ts'
import { toStringLiteral, toTypeKey } from '../text.ts'
import { concreteFirst, routeOf } from './routes.ts'
import { blueprintName, blueprintOf } from './schemas.ts'

function script({ schemas, operations }: Api, basePath: string): string {
  const { named, table } = indexSchemas(schemas)
  const mocks = schemas.map(
    (schema) => `const ${blueprintName(schema)} = () => (${blueprintOf(schema.schema, named)})
export const ${schema.names.mock} = /*#__PURE__*/ $createMock(${blueprintName(schema)})\n`,
  )
  const routes = concreteFirst(operations).map(
    (operation) => `  ${routeOf(operation, named, table)},\n`,
  )
  return `import { createMockFetch as $createMockFetch } from './runtime/mocks/responses.js'
import { createMock as $createMock } from './runtime/mocks/values.js'

${mocks.join('\n')}
// For msw.js.
export const $routes = () => [\n${routes.join('')}]

export const mockFetch = /*#__PURE__*/ $createMockFetch($routes, ${toStringLiteral(basePath)})
`
}

const declarations = ({ schemas }: Api): string => `import type * as $ from './index.js'
import type { Mock } from './runtime/mocks/index.js'

${schemas.map(({ name, names }) => `export declare const ${names.mock}: Mock<$.${name}>\n`).join('')}
/** Answers the spec's operations with made-up data, and anything else with a 404. */
export declare function mockFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>
`

const mswScript = (basePath: string): string => `import { client } from './client.js'
import { $routes } from './mocks.js'
import { createMswHandlers } from './runtime/msw/handlers.js'

export const { handlers, override } = createMswHandlers($routes(), client, ${toStringLiteral(basePath)})
`

const mswDeclarations = ({ operations }: Api): string => `import type { HttpHandler } from 'msw'
import type * as $ from './index.js'
import type { Override } from './runtime/msw/index.js'

/** One for each operation, with concrete paths before templated ones. */
export declare const handlers: HttpHandler[]

/** For each operation, a function that makes a handler with other data, status or delay. */
export declare const override: {
${operations.map(({ name, names }) => `  ${toTypeKey(name)}: Override<$.${names.data}, $.${names.error}>\n`).join('')}}
`

export const mocksEmitter: Emitter = {
  name: 'mocks',
  emit: (api, { baseUrl }) => [
    { path: 'mocks.js', content: script(api, getBasePath(baseUrl)) },
    { path: 'mocks.d.ts', content: declarations(api) },
    { path: 'msw.js', content: mswScript(getBasePath(baseUrl)) },
    { path: 'msw.d.ts', content: mswDeclarations(api) },
  ],
}
