import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import type { Api, NamedSchema } from '../../model/api.ts'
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

const declareMock = ({ name, names }: NamedSchema): string =>
  `/** Creates a mock \`${name}\`, with any overrides merged in. The same seed returns the same value. */
export declare const ${names.mock}: Mock<$.${name}>
`

const declarations = ({ schemas }: Api): string => `import type * as $ from './index.js'
import type { Mock } from './runtime/mocks/index.js'

${schemas.map(declareMock).join('')}
/**
 * A \`fetch\` that answers the spec's operations with mock data, and any other request with a 404.
 * Outside a browser, the client's base URL must be absolute.
 *
 * @example
 * client.configure({ fetch: mockFetch, baseUrl: 'http://localhost' })
 * const pet = await getPet({ path: { id: 7 } })
 */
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

/**
 * MSW request handlers that answer every operation with mock data. A concrete path such as
 * \`/pets/mine\` is matched before a template such as \`/pets/{id}\`.
 *
 * @example
 * const server = setupServer(...handlers)
 */
export declare const handlers: HttpHandler[]

/**
 * Has a function for each operation, which creates an MSW handler with your own \`data\`, \`status\`
 * or \`delay\`. Whatever you leave out is mocked as usual.
 *
 * @example
 * server.use(
 *   override.getPet({ status: 404, data: { message: 'No such pet' } }),
 *   override.listPets({ data: [], delay: 200 }),
 * )
 */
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
