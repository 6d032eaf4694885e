import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { openModule } from '../config-file.ts'
import { findFile } from '../detect.ts'
import type { ModuleEditor } from '../module-editor.ts'
import type { Step } from '../step.ts'
import type { App, LibraryProvider, ProviderSetup } from './setup.ts'

const NEXT_ROOTS = ['src/app/layout', 'app/layout', 'src/pages/_app', 'pages/_app']
const REACT_ROUTER_ROOTS = ['app/root', 'src/root', 'src/app/root']

/** The calls that show a file to be a browser's entry, which no server runs. */
const MOUNTING_CALL = /(^|\.)(createRoot|hydrateRoot)$|^(ReactDOM\.)?(render|hydrate)$/

const findElement = (module: ModuleEditor, name: RegExp): ts.Node | undefined =>
  module.find(ts.isJsxSelfClosingElement, ({ tagName }) => name.test(tagName.getText()))

function wrapElement(module: ModuleEditor, node: ts.Node, tag: string, attributes = ''): void {
  const indent = module.getIndent(node)
  if (indent === undefined || node.getText().includes('\n')) {
    module.wrap(node, `<${tag}${attributes}>`, `</${tag}>`)
  } else {
    module.wrap(node, `<${tag}${attributes}>\n${indent}  `, `\n${indent}</${tag}>`)
  }
}

/**
 * A server renders for many visitors, so it needs a query client for each render. A browser needs
 * just one: Astro's islands share it, and React drops the state of a first render that suspends.
 */
function renderQueryProvider(
  provider: LibraryProvider,
  { bundler }: App,
  isTyped: boolean,
): string {
  const typed = (code: string) => (isTyped ? code : '')
  return `${bundler === 'next' ? "'use client'\n\n" : ''}import { QueryClient, ${provider.name} } from '${provider.package}'
import { ${typed('type ReactNode, ')}useState } from 'react'

let browserClient${typed(': QueryClient | undefined')}

function getQueryClient() {
  // A client that a server kept would show one visitor's data to the next.
  if (typeof window === 'undefined') return new QueryClient()
  browserClient ??= new QueryClient()
  return browserClient
}

export function QueryProvider({ children }${typed(': { children: ReactNode }')}) {
  const [queryClient] = useState(getQueryClient)
  return <${provider.name} client={queryClient}>{children}</${provider.name}>
}
`
}

/** Plans wrapping the content of a framework's root layout, which a server renders too. */
function planLayoutEdits(provider: LibraryProvider, app: App, roots: string[]): Step[] | undefined {
  const file = findFile(roots, ['tsx', 'jsx', 'js'])
  if (!file) return undefined
  const module = openModule(file)
  const isChildren = (node: ts.JsxExpression) =>
    node.getText() === '{children}' && !ts.isJsxAttribute(node.parent)
  const content =
    module.find(ts.isJsxExpression, isChildren) ?? findElement(module, /^(Component|Outlet)$/)
  // Any module inside `pages` would become a route, so the provider goes beside that folder.
  const specifier = file.includes('pages/') ? '../query-provider' : './query-provider'
  const providerFile = posix.join(posix.dirname(file), specifier + posix.extname(file))
  if (!content || existsSync(providerFile)) return undefined
  module.addImport('QueryProvider', specifier)
  wrapElement(module, content, 'QueryProvider')
  return [
    {
      file: providerFile,
      text: renderQueryProvider(provider, app, file.endsWith('.tsx')),
      summary: 'created',
    },
    { file, text: module.text, summary: `added ${provider.title}'s provider` },
  ]
}

/** Each of Astro's islands is a React tree of its own, so there is no root to wrap. */
function planIslandEdits(provider: LibraryProvider, app: App): Step[] | undefined {
  const isTyped = existsSync('tsconfig.json')
  const file = `src/query-provider.${isTyped ? 'tsx' : 'jsx'}`
  if (!existsSync('src') || existsSync(file)) return undefined
  return [
    { file, text: renderQueryProvider(provider, app, isTyped), summary: 'created' },
    {
      instruction: `Wrap each island that calls a hook in the provider from ${file}. Do so in React, because context does not pass through an .astro file:`,
      snippet: 'export const PetsIsland = () => <QueryProvider><Pets /></QueryProvider>',
    },
  ]
}

function planBrowserEntryEdits(provider: LibraryProvider): Step[] | undefined {
  const file = findFile(['src/main', 'src/index'], ['tsx', 'jsx'])
  if (!file) return undefined
  const module = openModule(file)
  const app = findElement(module, /^(App|RouterProvider)$/)
  const isBrowserOnly =
    module.find(ts.isCallExpression, ({ expression }) =>
      MOUNTING_CALL.test(expression.getText()),
    ) && !/\b(renderTo\w+|prerender\w*)\b/.test(module.file.text)
  if (!app || !isBrowserOnly || /\bqueryClient\b/.test(module.file.text)) return undefined
  module.addImport(`QueryClient, ${provider.name}`, provider.package)
  module.addStatement('const queryClient = new QueryClient()', '\n')
  wrapElement(module, app, provider.name, ' client={queryClient}')
  return [{ file, text: module.text, summary: `added ${provider.title}'s provider` }]
}

/** The provider's `client` prop takes a `QueryClient`, which the same package exports. */
export const reactSetup: ProviderSetup = {
  planEdits(provider, app) {
    if (app.bundler === 'next') return planLayoutEdits(provider, app, NEXT_ROOTS)
    if (app.bundler === 'astro') return planIslandEdits(provider, app)
    return app.packages.has('@react-router/dev') || app.packages.has('@remix-run/dev')
      ? planLayoutEdits(provider, app, REACT_ROUTER_ROOTS)
      : planBrowserEntryEdits(provider)
  },
  planManualSteps: (provider, app) => [
    {
      instruction: `Wrap ${app.bundler === 'astro' ? 'each island' : 'the app'} in ${provider.title}'s provider, with this component:`,
      snippet: renderQueryProvider(provider, app, existsSync('tsconfig.json')),
    },
  ],
}
