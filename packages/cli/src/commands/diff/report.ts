import { formatCount, stripControlCharacters, unique } from '@openapi-hooks/core/internal'
import { paint } from '../../terminal/format.ts'
import { breaksApp, type ChangeWithCalls } from './affected.ts'

interface Section {
  title: string
  color: 'red' | 'yellow' | 'green'
  /** The section's changes, keyed by the heading of their operation. */
  groups: Map<string, ChangeWithCalls[]>
  count: number
}

function groupIntoSections(changes: ChangeWithCalls[]): Section[] {
  const createSection = (
    title: string,
    color: Section['color'],
    group: ChangeWithCalls[],
  ): Section => {
    const groups: Section['groups'] = new Map()
    for (const change of group) {
      const { name, method, path } = change.operation ?? {}
      const heading = name ? `${name} (${method} ${path})` : 'the API'
      groups.set(heading, [...(groups.get(heading) ?? []), change])
    }
    return { title, color, groups, count: group.length }
  }
  return [
    createSection('Breaking', 'red', changes.filter(breaksApp)),
    createSection(
      'Breaking, but no call in this app is affected',
      'yellow',
      changes.filter((change) => change.isBreaking && !breaksApp(change)),
    ),
    createSection(
      'Safe',
      'green',
      changes.filter(({ isBreaking }) => !isBreaking),
    ),
  ].filter(({ count }) => count > 0)
}

function formatSummary(changes: ChangeWithCalls[]): string {
  if (changes.length === 0) return 'No changes.'
  const breaking = changes.filter(({ isBreaking }) => isBreaking)
  const appCount = breaking.some(({ calls }) => calls)
    ? ` (${breaking.filter(breaksApp).length} for this app)`
    : ''
  return `${formatCount(breaking.length, 'breaking change')}${appCount}, ${changes.length - breaking.length} safe.`
}

const formatChange = ({ place, message }: ChangeWithCalls): string =>
  place ? `${place}: ${message}` : message
const listCallLines = ({ calls = [] }: ChangeWithCalls): string[] =>
  unique(calls.map(({ file, line }) => `${file}:${line}`))

export function formatTextReport(changes: ChangeWithCalls[]): string {
  const sections = groupIntoSections(changes).map(({ title, color, groups }) => {
    const lines = [...groups].flatMap(([heading, group]) => [
      `  ${heading}`,
      ...group.flatMap((change) => [
        `    ${formatChange(change)}`,
        ...listCallLines(change).map((line) => `      ${line}`),
      ]),
    ])
    return [paint(color, title), ...lines.map(stripControlCharacters)].join('\n')
  })
  return [...sections, formatSummary(changes)].join('\n\n')
}

/** Wraps text from a spec in a code span, where it cannot become a link, a mention or HTML. */
function toCodeSpan(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = '`'.repeat(longest + 1)
  const padding = longest > 0 ? ' ' : ''
  return fence + padding + stripControlCharacters(text) + padding + fence
}

export function formatMarkdownReport(changes: ChangeWithCalls[]): string {
  const sections = groupIntoSections(changes).map(({ title, color, groups, count }) => {
    const lines = [...groups].flatMap(([heading, group]) => [
      `- **${toCodeSpan(heading)}**`,
      ...group.flatMap((change) => [
        `  - ${toCodeSpan(formatChange(change))}`,
        ...listCallLines(change).map((line) => `    - ${toCodeSpan(line)}`),
      ]),
    ])
    if (color === 'red') return `### ${title}\n\n${lines.join('\n')}`
    return `<details>\n<summary>${title} (${count})</summary>\n\n${lines.join('\n')}\n\n</details>`
  })
  return ['## API changes', formatSummary(changes), ...sections].join('\n\n')
}

export function toJsonReport(changes: ChangeWithCalls[]): object {
  const toEntry = ({ kind, operation, place, message, calls }: ChangeWithCalls) => ({
    kind,
    operation: operation?.name,
    method: operation?.method,
    path: operation?.path,
    place,
    message,
    calls,
  })
  return {
    breaking: changes.filter(({ isBreaking }) => isBreaking).map(toEntry),
    safe: changes.filter(({ isBreaking }) => !isBreaking).map(toEntry),
  }
}
