import type { Api, Operation } from '../ir/api.ts'
import { unique } from '../json.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import { FLAVOURS } from './flavours.ts'
import { MARK } from './header.ts'
import { modulesIn } from './modules.ts'

const basicsOf = ({ hooks }: ResolvedOptions): object => ({
  type: 'module',
  sideEffects: false,
  imports: { '#self/*': './*', ...(hooks && FLAVOURS[hooks].imports) },
})

function peersOf({ hooks, zod, mocks }: ResolvedOptions): object {
  const isValidating = typeof zod === 'object' && zod.validate
  const optional = [...(zod && !isValidating ? ['zod'] : []), ...(mocks ? ['msw'] : [])]
  return {
    peerDependencies: {
      ...(hooks && FLAVOURS[hooks].libraries),
      ...(zod && { zod: '^4.2' }),
      ...(mocks && { msw: '^2' }),
    },
    peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
  }
}

function publishable({ title }: Api, options: ResolvedOptions, paths: string[]): object {
  const modules = modulesIn(paths).filter(
    (module) => paths.includes(`${module}.js`) || paths.includes(`${module}.d.ts`),
  )
  const fileIfThere = (path: string) => (paths.includes(path) ? `./${path}` : undefined)
  const targetOf = (module: string) => ({
    types: fileIfThere(`${module}.d.ts`),
    default: fileIfThere(`${module}.js`),
  })
  const exports = modules.map((module) => [
    module === 'index' ? '.' : `./${module}`,
    targetOf(module),
  ])
  return {
    ...options.package,
    description: `A typed client for ${title ?? 'an API'}`,
    generator: MARK,
    ...basicsOf(options),
    // For resolvers that know no `exports`.
    main: './index.js',
    types: './index.d.ts',
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    // Also what keeps npm from following the folder's .gitignore.
    files: unique(paths.map((path) => path.replace(/^runtime\/.*/, 'runtime'))).sort(),
    ...peersOf(options),
  }
}

/** `paths` are those of the other files that a package needs. */
export function packageFile(api: Api, options: ResolvedOptions, paths: string[]): GeneratedFile {
  const manifest = options.package
    ? publishable(api, options, paths)
    : { description: MARK, private: true, ...basicsOf(options) }
  return { path: 'package.json', content: `${JSON.stringify(manifest, null, 2)}\n` }
}

/** The spec's text, where Markdown can make no link, table cell or HTML of it. */
const plain = (text: string): string => text.replace(/[\\`*_[\]<>|#!&~]/g, '\\$&')
const oneLine = (text: string): string => plain(text).replace(/\s+/g, ' ').trim()

export function readmeFile(
  { title, description, operations }: Api,
  options: ResolvedOptions,
): GeneratedFile {
  const { hooks, package: { name } = { name: '' } } = options
  const isSimple = ({ kind, parameters, body, stream }: Operation) =>
    kind === 'query' && !stream && !body?.required && !parameters.some(({ required }) => required)
  const sample = operations.find(isSimple)
  const rows = operations.map(
    ({ name: exported, names, method, path, summary = '' }) =>
      `| ${[exported, ...(hooks ? [names.hook] : []), `${method} ${path}`, summary].map(oneLine).join(' | ')} |`,
  )
  const headings = ['Function', ...(hooks ? ['Hook'] : []), 'Route', 'Summary']
  const code = [
    ...(sample ? [`import { ${sample.name} } from '${name}'`] : []),
    `import { client } from '${name}/client'`,
    '',
    "client.configure({ baseUrl: 'https://api.example.com' })",
    ...(sample ? [`const data = await ${sample.name}()`] : []),
  ]
  const blocks = [
    `<!-- ${MARK} -->`,
    `# ${oneLine(name)}`,
    `A typed client for ${oneLine(title ?? 'an API')}.`,
    description && plain(description.trim()),
    `\`\`\`sh\nnpm install ${[name, ...Object.keys(hooks ? FLAVOURS[hooks].libraries : {})].join(' ')}\n\`\`\``,
    `\`\`\`js\n${code.join('\n')}\n\`\`\``,
    'Each function takes one object, `{ path, query, headers, cookies, body }`. It gives the data, or throws an `ApiError`.',
    [`| ${headings.join(' | ')} |`, `|${' --- |'.repeat(headings.length)}`, ...rows].join('\n'),
  ]
  return { path: 'README.md', content: `${blocks.filter(Boolean).join('\n\n')}\n` }
}
