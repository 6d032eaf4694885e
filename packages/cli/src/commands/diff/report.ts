import { formatCount, stripControlCharacters, unique } from '@openapi-hooks/core/internal'
import { paint } from '../../terminal/format.ts'
import { failsRun, type Joined } from './affected.ts'

interface Section {
  title: string
  color: 'red' | 'yellow' | 'green'
  /** By the heading of their operation. */
  groups: Map<string, Joined[]>
  count: number
}

function sectionsOf(changes: Joined[]): Section[] {
  const section = (title: string, color: Section['color'], own: Joined[]): Section => {
    const groups: Section['groups'] = new Map()
    for (const change of own) {
      const { name, method, path } = change.operation ?? {}
      const heading = name ? `${name} (${method} ${path})` : 'the API'
      groups.set(heading, [...(groups.get(heading) ?? []), change])
    }
    return { title, color, groups, count: own.length }
  }
  return [
    section('Breaking', 'red', changes.filter(failsRun)),
    section(
      'Breaking, but for no call in this app',
      'yellow',
      changes.filter((change) => change.isBreaking && !failsRun(change)),
    ),
    section(
      'Safe',
      'green',
      changes.filter(({ isBreaking }) => !isBreaking),
    ),
  ].filter(({ count }) => count > 0)
}

function summaryOf(changes: Joined[]): string {
  if (changes.length === 0) return 'No changes.'
  const breaking = changes.filter(({ isBreaking }) => isBreaking)
  const felt = breaking.some(({ calls }) => calls)
    ? ` (${breaking.filter(failsRun).length} for this app)`
    : ''
  return `${formatCount(breaking.length, 'breaking change')}${felt}, ${changes.length - breaking.length} safe.`
}

const sentenceOf = ({ place, message }: Joined): string =>
  place ? `${place}: ${message}` : message
const linesOf = ({ calls = [] }: Joined): string[] =>
  unique(calls.map(({ file, line }) => `${file}:${line}`))

export function asText(changes: Joined[]): string {
  const sections = sectionsOf(changes).map(({ title, color, groups }) => {
    const lines = [...groups].flatMap(([heading, own]) => [
      `  ${heading}`,
      ...own.flatMap((change) => [
        `    ${sentenceOf(change)}`,
        ...linesOf(change).map((line) => `      ${line}`),
      ]),
    ])
    return [paint(color, title), ...lines.map(stripControlCharacters)].join('\n')
  })
  return [...sections, summaryOf(changes)].join('\n\n')
}

/** In a code span, a spec's text cannot become a link, a mention or HTML. */
function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length))
  const [fence, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : '']
  return fence + gap + stripControlCharacters(text) + gap + fence
}

export function asMarkdown(changes: Joined[]): string {
  const sections = sectionsOf(changes).map(({ title, color, groups, count }) => {
    const lines = [...groups].flatMap(([heading, own]) => [
      `- **${code(heading)}**`,
      ...own.flatMap((change) => [
        `  - ${code(sentenceOf(change))}`,
        ...linesOf(change).map((line) => `    - ${code(line)}`),
      ]),
    ])
    if (color === 'red') return `### ${title}\n\n${lines.join('\n')}`
    return `<details>\n<summary>${title} (${count})</summary>\n\n${lines.join('\n')}\n\n</details>`
  })
  return ['## API changes', summaryOf(changes), ...sections].join('\n\n')
}

export function asJson(changes: Joined[]): object {
  const entryOf = ({ kind, operation, place, message, calls }: Joined) => ({
    kind,
    operation: operation?.name,
    method: operation?.method,
    path: operation?.path,
    place,
    message,
    calls,
  })
  return {
    breaking: changes.filter(({ isBreaking }) => isBreaking).map(entryOf),
    safe: changes.filter(({ isBreaking }) => !isBreaking).map(entryOf),
  }
}
