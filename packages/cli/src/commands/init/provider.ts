import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import type { Hooks } from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { filesIn } from '../../project/files.ts'
import { moduleAt } from './config-file.ts'
import type { Bundler } from './detect.ts'
import type { ModuleText } from './module-text.ts'
import type { Step } from './step.ts'

const REACT_QUERY = '@tanstack/react-query'

const REACT_LINES = `import { QueryClient, QueryClientProvider } from '${REACT_QUERY}'

const queryClient = new QueryClient()

<QueryClientProvider client={queryClient}>…</QueryClientProvider>`

const VUE_LINES = `import { VueQueryPlugin } from '@tanstack/vue-query'

app.use(VueQueryPlugin)`

/** A server renders for many visitors, so each tree has a client of its own. */
const providerModule = (isTyped: boolean): string => `'use client'

import { QueryClient, QueryClientProvider } from '${REACT_QUERY}'
import { ${isTyped ? 'type ReactNode, ' : ''}useState } from 'react'

export function QueryProvider({ children }${isTyped ? ': { children: ReactNode }' : ''}) {
  const [queryClient] = useState(() => new QueryClient())
  return <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
}
`

const firstOf = (stems: string[], endings: string[]): string | undefined =>
  stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`)).find(existsSync)

function wrapElement(module: ModuleText, node: ts.Node, tag: string, attributes = ''): void {
  const indent = module.indentOf(node)
  if (indent === undefined || node.getText().includes('\n'))
    module.wrap(node, `<${tag}${attributes}>`, `</${tag}>`)
  else module.wrap(node, `<${tag}${attributes}>\n${indent}  `, `\n${indent}</${tag}>`)
}

const elementNamed = (module: ModuleText, name: RegExp): ts.Node | undefined =>
  module.find(ts.isJsxSelfClosingElement, ({ tagName }) => name.test(tagName.getText()))

function forNext(): Step[] | undefined {
  const file = firstOf(
    ['src/app/layout', 'app/layout', 'src/pages/_app', 'pages/_app'],
    ['tsx', 'jsx', 'js'],
  )
  if (!file) return undefined
  const module = moduleAt(file)
  const content =
    module.find(ts.isJsxExpression, (node) => node.getText() === '{children}') ??
    elementNamed(module, /^Component$/)
  // Any module inside `pages` would be a route.
  const specifier = file.includes('pages/') ? '../query-provider' : './query-provider'
  const own = posix.join(posix.dirname(file), specifier + posix.extname(file))
  if (!content || existsSync(own)) return undefined
  module.addImport('QueryProvider', specifier)
  wrapElement(module, content, 'QueryProvider')
  return [
    { file: own, text: providerModule(file.endsWith('.tsx')), done: 'created' },
    { file, text: module.text, done: "added React Query's provider" },
  ]
}

function forReact(): Step[] | undefined {
  const file = firstOf(['src/main', 'src/index'], ['tsx', 'jsx'])
  const module = file && moduleAt(file)
  const app = module && elementNamed(module, /^(App|RouterProvider)$/)
  if (!file || !module || !app || /\bqueryClient\b/.test(module.file.text)) return undefined
  module.addImport('QueryClient, QueryClientProvider', REACT_QUERY)
  module.addStatement('const queryClient = new QueryClient()', '\n')
  wrapElement(module, app, 'QueryClientProvider', ' client={queryClient}')
  return [{ file, text: module.text, done: "added React Query's provider" }]
}

function forVue(): Step[] | undefined {
  const file = firstOf(['src/main'], ['ts', 'js'])
  if (!file) return undefined
  const module = moduleAt(file)
  const app = module.find(
    ts.isCallExpression,
    ({ expression }) => expression.getText() === 'createApp',
  )
  if (!app) return undefined
  module.addImport('VueQueryPlugin', '@tanstack/vue-query')
  module.insert(app.end, '.use(VueQueryPlugin)')
  return [{ file, text: module.text, done: "added Vue Query's plugin" }]
}

const mentions = (name: string): boolean =>
  filesIn('.').some(
    (path) =>
      /\.[jt]sx?$/.test(path) && existsSync(path) && readFileSync(path, 'utf8').includes(name),
  )

/** TanStack's hooks throw in an app that has not been given a query client. */
export function providerSteps(
  hooks: Hooks,
  bundler: Bundler | undefined,
  mayEdit: boolean,
): Step[] {
  if (hooks === 'vue-query' && !mentions('VueQueryPlugin'))
    return (mayEdit && forVue()) || [{ todo: "Give the app Vue Query's plugin:", lines: VUE_LINES }]
  if (hooks !== 'react-query' || mentions('QueryClientProvider')) return []
  const steps = mayEdit ? (bundler === 'next' ? forNext() : forReact()) : undefined
  return steps ?? [{ todo: "Wrap the app in React Query's provider:", lines: REACT_LINES }]
}
