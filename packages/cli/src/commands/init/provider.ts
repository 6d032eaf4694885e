import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { getHookLibrary, type HookLibrary, type Hooks } from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { listProjectFiles } from '../../project/files.ts'
import { openModule } from './config-file.ts'
import type { Bundler } from './detect.ts'
import type { ModuleEditor } from './module-editor.ts'
import type { Step } from './step.ts'

type Provider = NonNullable<HookLibrary['provider']>

/** A hook library's provider, with the library's title and the package that exports it. */
type LibraryProvider = Provider & Pick<HookLibrary, 'title' | 'package'>

/** How `init` adds one kind of provider to an app. */
interface ProviderSetup {
  /** Returns undefined when the app has no entry file that can be edited safely. */
  planEdits(provider: LibraryProvider, bundler: Bundler | undefined): Step[] | undefined
  createManualStep(provider: LibraryProvider): Step
}

const findFile = (stems: string[], extensions: string[]): string | undefined =>
  stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`)).find(existsSync)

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

/** A server renders for many visitors, so each React tree creates a query client of its own. */
const renderNextProvider = (provider: LibraryProvider, isTyped: boolean): string => `'use client'

import { QueryClient, ${provider.name} } from '${provider.package}'
import { ${isTyped ? 'type ReactNode, ' : ''}useState } from 'react'

export function QueryProvider({ children }${isTyped ? ': { children: ReactNode }' : ''}) {
  const [queryClient] = useState(() => new QueryClient())
  return <${provider.name} client={queryClient}>{children}</${provider.name}>
}
`

function planNextEdits(provider: LibraryProvider): Step[] | undefined {
  const file = findFile(
    ['src/app/layout', 'app/layout', 'src/pages/_app', 'pages/_app'],
    ['tsx', 'jsx', 'js'],
  )
  if (!file) return undefined
  const module = openModule(file)
  const content =
    module.find(ts.isJsxExpression, (node) => node.getText() === '{children}') ??
    findElement(module, /^Component$/)
  // Any module inside `pages` would become a route, so the provider goes beside that folder.
  const specifier = file.includes('pages/') ? '../query-provider' : './query-provider'
  const providerFile = posix.join(posix.dirname(file), specifier + posix.extname(file))
  if (!content || existsSync(providerFile)) return undefined
  module.addImport('QueryProvider', specifier)
  wrapElement(module, content, 'QueryProvider')
  return [
    {
      file: providerFile,
      text: renderNextProvider(provider, file.endsWith('.tsx')),
      summary: 'created',
    },
    { file, text: module.text, summary: `added ${provider.title}'s provider` },
  ]
}

function planReactEdits(provider: LibraryProvider): Step[] | undefined {
  const file = findFile(['src/main', 'src/index'], ['tsx', 'jsx'])
  if (!file) return undefined
  const module = openModule(file)
  const app = findElement(module, /^(App|RouterProvider)$/)
  if (!app || /\bqueryClient\b/.test(module.file.text)) return undefined
  module.addImport(`QueryClient, ${provider.name}`, provider.package)
  module.addStatement('const queryClient = new QueryClient()', '\n')
  wrapElement(module, app, provider.name, ' client={queryClient}')
  return [{ file, text: module.text, summary: `added ${provider.title}'s provider` }]
}

function planVueEdits(provider: LibraryProvider): Step[] | undefined {
  const file = findFile(['src/main'], ['ts', 'js'])
  if (!file) return undefined
  const module = openModule(file)
  const app = module.find(
    ts.isCallExpression,
    ({ expression }) => expression.getText() === 'createApp',
  )
  if (!app) return undefined
  module.addImport(provider.name, provider.package)
  module.insert(app.end, `.use(${provider.name})`)
  return [{ file, text: module.text, summary: `added ${provider.title}'s plugin` }]
}

const PROVIDER_SETUPS: Record<Provider['kind'], ProviderSetup> = {
  // The component's `client` prop takes a `QueryClient`, which the same package exports.
  'react-component': {
    planEdits: (provider, bundler) =>
      bundler === 'next' ? planNextEdits(provider) : planReactEdits(provider),
    createManualStep: (provider) => ({
      instruction: `Wrap the app in ${provider.title}'s provider:`,
      snippet: [
        `import { QueryClient, ${provider.name} } from '${provider.package}'`,
        'const queryClient = new QueryClient()',
        `<${provider.name} client={queryClient}>…</${provider.name}>`,
      ].join('\n\n'),
    }),
  },
  'vue-plugin': {
    planEdits: planVueEdits,
    createManualStep: (provider) => ({
      instruction: `Add ${provider.title}'s plugin to the app:`,
      snippet: `import { ${provider.name} } from '${provider.package}'\n\napp.use(${provider.name})`,
    }),
  },
}

const isMentionedInSource = (name: string): boolean =>
  listProjectFiles('.').some(
    (path) =>
      /\.[jt]sx?$/.test(path) && existsSync(path) && readFileSync(path, 'utf8').includes(name),
  )

/** Plans adding the hook library's provider, without which its hooks throw. */
export function planProviderSteps(
  hooks: Hooks,
  bundler: Bundler | undefined,
  mayEdit: boolean,
): Step[] {
  const library = getHookLibrary(hooks)
  if (!library?.provider || isMentionedInSource(library.provider.name)) return []
  const provider = { ...library.provider, title: library.title, package: library.package }
  const setup = PROVIDER_SETUPS[provider.kind]
  const edits = mayEdit ? setup.planEdits(provider, bundler) : undefined
  return edits ?? [setup.createManualStep(provider)]
}
