import type { ResolvedOptions } from '../../config/options.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { GeneratedFile } from '../../model/emitter.ts'
import { GENERATED_MARK } from '../header.ts'
import { isQueryWithoutRequiredInput } from '../sample-operation.ts'
import { listHookDependencies } from './manifest.ts'

/** Escapes the spec's text, so that Markdown cannot read it as a link, a table cell or HTML. */
const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|#!&~]/g, '\\$&')
const toInlineMarkdown = (text: string): string => escapeMarkdown(text).replace(/\s+/g, ' ').trim()

function printOperationTable(operations: Operation[], hasHooks: boolean): string {
  const headings = ['Function', ...(hasHooks ? ['Hook'] : []), 'Route', 'Summary']
  const rows = operations.map(({ name, names, method, path, summary = '' }) => {
    const cells = [name, ...(hasHooks ? [names.hook] : []), `${method} ${path}`, summary]
    return cells.map(toInlineMarkdown)
  })
  const divider = headings.map(() => '---')
  return [headings, divider, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Creates the README of a publishable package. */
export function createReadme(
  { title, description, operations }: Api,
  options: ResolvedOptions,
): GeneratedFile {
  const name = options.package?.name ?? ''
  const sample = operations.find(isQueryWithoutRequiredInput)
  const example = [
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
    `\`\`\`js\n${example.join('\n')}\n\`\`\``,
    'Each function takes one object, `{ path, query, headers, cookies, body }`. It returns the data, or throws an `ApiError`.',
    printOperationTable(operations, !!options.hooks),
  ]
  return { path: 'README.md', content: `${blocks.filter(Boolean).join('\n\n')}\n` }
}
