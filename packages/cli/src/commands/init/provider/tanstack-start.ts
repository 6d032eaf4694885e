import { existsSync } from 'node:fs'
import ts from 'typescript'
import { openModule } from '../config-file.ts'
import { findFile } from '../detect.ts'
import type { ModuleEditor } from '../module-editor.ts'
import type { Step } from '../step.ts'
import { type App, isMentionedInSource, type LibraryProvider } from './setup.ts'

const INTEGRATION_PACKAGE = '@tanstack/react-router-ssr-query'

const CREATE_CLIENT = 'const queryClient = new QueryClient()'
const CONTEXT = 'context: { queryClient }'
const CONNECT_CLIENT = 'setupRouterSsrQueryIntegration({ router, queryClient })'

/** It goes on the router, because creating src/start.ts would turn off Start's CSRF protection. */
const REGISTER_ADAPTER = 'router.options.serializationAdapters = [apiErrorAdapter]'

/** What the router's file lacks. Start calls its `getRouter` for each request. */
interface Additions {
  provider: LibraryProvider | undefined
  adapter: { file: string; text: string } | undefined
}

const renderErrorAdapter = (
  { apiName }: App,
  isTyped: boolean,
): string => `import { createSerializationAdapter } from '@tanstack/react-router'
import { ApiError } from 'virtual:${apiName}/client'

/** Without this, Start sends the browser only the message of an error. */
export const apiErrorAdapter = createSerializationAdapter({
  key: 'ApiError',
  test: (value) => value instanceof ApiError,
  // The headers and the cause may hold secrets, so they stay on the server.
  toSerializable: (error${isTyped ? ': ApiError' : ''}) =>
    JSON.stringify({ ...error.toJSON(), headers: undefined, cause: undefined }),
  fromSerializable: (text) => {
    const json = JSON.parse(text)
    return Object.assign(new ApiError(json.kind, json.operation, ''), json)
  },
})
`

function findAdditions(app: App, provider?: LibraryProvider): Additions {
  if (isMentionedInSource(/\bapiErrorAdapter\b/)) return { provider, adapter: undefined }
  const isTyped = existsSync('tsconfig.json')
  const file = `src/api-error-adapter.${isTyped ? 'ts' : 'js'}`
  return { provider, adapter: { file, text: renderErrorAdapter(app, isTyped) } }
}

function listImports({ provider, adapter }: Additions): [names: string, from: string][] {
  const imports: [string, string][] = []
  if (provider) {
    imports.push(['QueryClient', provider.package])
    imports.push(['setupRouterSsrQueryIntegration', INTEGRATION_PACKAGE])
  }
  if (adapter) imports.push(['apiErrorAdapter', './api-error-adapter'])
  return imports
}

const listLastStatements = ({ provider, adapter }: Additions): string[] =>
  [provider && CONNECT_CLIENT, adapter && REGISTER_ADAPTER].filter((code) => code !== undefined)

/** Lets loaders reach the query client, unless the router may already have a context. */
function addContext(module: ModuleEditor, body: ts.Node): void {
  const router = module.find(
    ts.isVariableDeclaration,
    ({ name, pos }) => name.getText() === 'router' && pos > body.pos,
  )?.initializer
  const options = router && ts.isCallExpression(router) ? router.arguments[0] : undefined
  if (!options || !ts.isObjectLiteralExpression(options)) return
  if (options.properties.every(({ name }) => name && name.getText() !== 'context')) {
    module.append(options, CONTEXT)
  }
}

/** Returns undefined unless the router's file has a function that ends in `return router`. */
function planRouterEdits(additions: Additions): Step[] | undefined {
  const { provider, adapter } = additions
  const file = findFile(['src/router'], ['tsx', 'ts', 'jsx', 'js'])
  if (!file) return undefined
  const module = openModule(file)
  const body = module.find(
    ts.isBlock,
    ({ parent, statements }) =>
      ts.isFunctionLike(parent) && /^return router;?$/.test(statements.at(-1)?.getText() ?? ''),
  )
  const [first, last] = [body?.statements[0], body?.statements.at(-1)]
  const indent = last && module.getIndent(last)
  const { text } = module.file
  const hasConflict =
    (provider && /\bqueryClient\b/i.test(text)) ||
    (adapter && (existsSync(adapter.file) || text.includes('serializationAdapters')))
  // If the `return` is the only statement, the router is one that all requests share.
  if (!body || !first || !last || first === last || !indent || hasConflict) return undefined

  const insertBefore = (node: ts.Node, code: string) =>
    module.insert(node.getStart(), `${code}${module.semicolon}\n${indent}`)
  for (const [names, from] of listImports(additions)) module.addImport(names, from)
  if (provider) {
    insertBefore(first, CREATE_CLIENT)
    addContext(module, body)
  }
  for (const code of listLastStatements(additions)) insertBefore(last, code)
  const added = [
    provider && 'a query client for each request',
    adapter && 'an adapter for ApiError',
  ]
  return [
    ...(adapter ? [{ ...adapter, summary: 'created' }] : []),
    {
      file,
      text: module.text,
      summary: `added ${added.filter(Boolean).join(', and ')}`,
      packages: provider ? [INTEGRATION_PACKAGE] : [],
    },
  ]
}

function planManualRouterSteps(additions: Additions): Step[] {
  const { provider, adapter } = additions
  const statements = [
    ...(provider ? [CREATE_CLIENT] : []),
    `const router = createRouter({ routeTree${provider ? `, ${CONTEXT}` : ''} })`,
    ...listLastStatements(additions),
    'return router',
  ]
  const lines = [
    ...listImports(additions).map(([names, from]) => `import { ${names} } from '${from}'`),
    '\nexport function getRouter() {',
    ...statements.map((code) => `  ${code}`),
    '}',
  ]
  return [
    ...(adapter ? [{ instruction: `Create ${adapter.file}:`, snippet: adapter.text }] : []),
    {
      instruction: 'Set up the router like this. `getRouter` runs once for each request:',
      snippet: lines.join('\n'),
      packages: provider ? [INTEGRATION_PACKAGE] : [],
    },
  ]
}

/** Plans the setup of a TanStack Start app. Without a provider, it adds only the error adapter. */
export function planStartSteps(app: App, mayEdit: boolean, provider?: LibraryProvider): Step[] {
  const additions = findAdditions(app, provider)
  if (!provider && !additions.adapter) return []
  return (mayEdit ? planRouterEdits(additions) : undefined) ?? planManualRouterSteps(additions)
}
