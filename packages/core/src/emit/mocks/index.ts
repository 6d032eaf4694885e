import { getBasePath } from '@openapi-hooks/runtime/mocks/base-path'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import { CODECS_IMPORT, type Codecs } from '../convert/index.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toStringLiteral, toTypeKey } from '../text.ts'
import { printMockRoute, sortBySpecificity } from './routes.ts'
import { printMockSchema, toMockSchemaName } from './schemas.ts'

function printMocksModule(
  { schemas, operations }: Api,
  basePath: string,
  codecs: Codecs | undefined,
): string {
  const context = { ...indexSchemas(schemas), codecs }
  const imports = new RuntimeImports()
  const mocks = schemas.map((named) => {
    const variable = toMockSchemaName(named)
    const codec = codecs?.getSchemaCodec(named)
    const converter = codec ? `, ${imports.call('mocks/converter', 'convertMock', codec)}` : ''
    // The schema is wrapped in a function, so that it can refer to itself or to a later one.
    return `const ${variable} = () => (${printMockSchema(named.schema, context)})
export const ${named.names.mock} = /*#__PURE__*/ $createMock(${variable}${converter})\n`
  })
  const routes = sortBySpecificity(operations).map(
    (operation) => `  ${printMockRoute(operation, context)},\n`,
  )
  const convertImports = codecs ? [...imports.printStatements(), CODECS_IMPORT, ''] : []
  return `import { createMockFetch as $createMockFetch } from './runtime/mocks/responses.js'
import { createMock as $createMock } from './runtime/mocks/values.js'
${convertImports.join('\n')}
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

function printConvertedMswModule({ operations }: Api, basePath: string, codecs: Codecs): string {
  const printCodecs = (operation: Operation) =>
    toSparseObjectLiteral([
      ['input', operation.body && codecs.getInputCodec(operation)],
      ['responses', codecs.getResponseCodecs(operation)],
      ['item', codecs.getItemCodec(operation)],
    ])
  const byName = toSparseObjectLiteral(operations.map((each) => [each.name, printCodecs(each)]))
  return `import { client } from './client.js'
import { $routes } from './mocks.js'
${CODECS_IMPORT}
import { convertOverrides } from './runtime/msw/converted.js'
import { createMswHandlers } from './runtime/msw/handlers.js'

const routes = $routes()
const onWire = createMswHandlers(routes, client, ${toStringLiteral(basePath)})

export const handlers = onWire.handlers
export const override = convertOverrides(onWire.override, routes, ${byName ?? '{}'})
`
}

function declareOverride({ name, names, body }: Operation, isConverted: boolean): string {
  const hasJsonBody = isConverted && body?.contents[0].format === 'json'
  const bodyType = hasJsonBody ? `, $.${names.input}['body']` : ''
  return `  ${toTypeKey(name)}: Override<$.${names.data}, $.${names.error}${bodyType}>\n`
}

const printMswDeclarations = (
  { operations }: Api,
  isConverted: boolean,
): string => `import type { HttpHandler } from 'msw'
import type * as $ from './index.js'
import type { ${isConverted ? 'ConvertedOverride as ' : ''}Override } from './runtime/msw/index.js'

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
${operations.map((operation) => declareOverride(operation, isConverted)).join('')}}
`

export const mocksEmitter = (codecs: Codecs | undefined): Emitter => ({
  name: 'mocks',
  emit(api, { baseUrl }) {
    const basePath = getBasePath(baseUrl)
    const msw = codecs ? printConvertedMswModule(api, basePath, codecs) : printMswModule(basePath)
    return [
      { path: 'mocks.js', content: printMocksModule(api, basePath, codecs) },
      { path: 'mocks.d.ts', content: printMocksDeclarations(api) },
      { path: 'msw.js', content: msw },
      { path: 'msw.d.ts', content: printMswDeclarations(api, !!codecs) },
    ]
  },
})
