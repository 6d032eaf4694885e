import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { indexSchemas } from '../schema-index.ts'
import { toStringLiteral, toTypeKey } from '../text.ts'
import { printMockRoute, sortBySpecificity } from './routes.ts'
import { printMockSchema, toMockSchemaName } from './schemas.ts'

function printMocksModule({ schemas, operations }: Api, basePath: string): string {
  const index = indexSchemas(schemas)
  const mocks = schemas.map((named) => {
    const variable = toMockSchemaName(named)
    // The schema is wrapped in a function, so that it can refer to itself or to a later one.
    return `const ${variable} = () => (${printMockSchema(named.schema, index.named)})
export const ${named.names.mock} = /*#__PURE__*/ $createMock(${variable})\n`
  })
  const routes = sortBySpecificity(operations).map(
    (operation) => `  ${printMockRoute(operation, index)},\n`,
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

const printMocksDeclarations = ({ schemas }: Api): string => `import type * as $ from './index.js'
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

const printMswModule = (basePath: string): string => `import { client } from './client.js'
import { $routes } from './mocks.js'
import { createMswHandlers } from './runtime/msw/handlers.js'

export const { handlers, override } = createMswHandlers($routes(), client, ${toStringLiteral(basePath)})
`

const declareOverride = ({ name, names }: Operation): string =>
  `  ${toTypeKey(name)}: Override<$.${names.data}, $.${names.error}>\n`

const printMswDeclarations = ({
  operations,
}: Api): string => `import type { HttpHandler } from 'msw'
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
 * One function per operation, which creates an MSW handler with your own \`data\`, \`status\`,
 * \`headers\` or \`delay\`. Whatever you leave out is mocked as usual.
 *
 * @example
 * server.use(
 *   override.getPet({ status: 404, data: { message: 'No such pet' } }),
 *   override.listPets({ data: [], delay: 200 }),
 * )
 */
export declare const override: {
${operations.map(declareOverride).join('')}}
`

export const mocksEmitter: Emitter = {
  name: 'mocks',
  emit: (api, { baseUrl }) => [
    { path: 'mocks.js', content: printMocksModule(api, getBasePath(baseUrl)) },
    { path: 'mocks.d.ts', content: printMocksDeclarations(api) },
    { path: 'msw.js', content: printMswModule(getBasePath(baseUrl)) },
    { path: 'msw.d.ts', content: printMswDeclarations(api) },
  ],
}
