import type { ResolvedOptions } from '../../config/options.ts'
import type { Api } from '../../model/api.ts'
import type { GeneratedFile } from '../../model/emitter.ts'
import { GENERATED_MARK } from '../header.ts'
import { isQueryWithoutRequiredInput } from '../sample-operation.ts'
import { listHookDependencies } from './manifest.ts'

/** The spec's text, where Markdown can make no link, table cell or HTML of it. */
const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|#!&~]/g, '\\$&')
const toInlineMarkdown = (text: string): string => escapeMarkdown(text).replace(/\s+/g, ' ').trim()

export function createReadme(
  { title, description, operations }: Api,
  options: ResolvedOptions,
): GeneratedFile {
  const { hooks, package: { name } = { name: '' } } = options
  const sample = operations.find(isQueryWithoutRequiredInput)
  const rows = operations.map(
    ({ name: exported, names, method, path, summary = '' }) =>
      `| ${[exported, ...(hooks ? [names.hook] : []), `${method} ${path}`, summary].map(toInlineMarkdown).join(' | ')} |`,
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
    `<!-- ${GENERATED_MARK} -->`,
    `# ${toInlineMarkdown(name)}`,
    `A typed client for ${toInlineMarkdown(title ?? 'an API')}.`,
    description && escapeMarkdown(description.trim()),
    `\`\`\`sh\nnpm install ${[name, ...Object.keys(listHookDependencies(options))].join(' ')}\n\`\`\``,
    `\`\`\`js\n${code.join('\n')}\n\`\`\``,
    'Each function takes one object, `{ path, query, headers, cookies, body }`. It gives the data, or throws an `ApiError`.',
    [`| ${headings.join(' | ')} |`, `|${' --- |'.repeat(headings.length)}`, ...rows].join('\n'),
  ]
  return { path: 'README.md', content: `${blocks.filter(Boolean).join('\n\n')}\n` }
}
