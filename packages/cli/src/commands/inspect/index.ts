import {
  compareText,
  formatCount,
  type Hooks,
  type Invalidation,
  listHookExports,
  type Operation,
  stripControlCharacters,
  unique,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { apiFor } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { columns, paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'

const HEADINGS = ['  hook', 'route', 'auth', 'paging and invalidation']

const EFFECTS: Record<Invalidation['effect'], string> = {
  refresh: 'refreshes',
  remove: 'removes',
  write: 'writes its reply to',
}

const REASONS: Record<Invalidation['reason'], string> = {
  own: 'the same resource',
  above: 'above it in the path',
  below: 'below it in the path',
  list: 'lists the same entity',
  type: 'is about the same GraphQL type',
  configured: 'set in the options',
}

function notesOn({ pagination, stream, invalidates }: Operation): string[] {
  return [
    ...(pagination ? [`pages by ${pagination.style} (${pagination.reason})`] : []),
    ...(stream ? [`streams ${stream.mediaType}`] : []),
    ...invalidates.map(
      ({ effect, operation, reason }) => `${EFFECTS[effect]} ${operation} (${REASONS[reason]})`,
    ),
  ]
}

function rowsOf(operation: Operation, hooks: Hooks): string[][] {
  const { name, names, method, path, security, deprecated } = operation
  const hookNames = listHookExports(operation, hooks)
    .filter(({ role }) => /^(hook|infiniteHook|streamHook)$/.test(role))
    .map(({ role }) => names[role])
  const cells = [
    hookNames.length > 0 ? hookNames : [name],
    [`${method} ${path}`, ...(deprecated ? ['deprecated'] : [])],
    security.length > 0
      ? security.map((all, index) => (index > 0 ? 'or ' : '') + (all.join(' and ') || 'none'))
      : ['none'],
    notesOn(operation),
  ]
  const height = Math.max(...cells.map(({ length }) => length))
  return Array.from({ length: height }, (_, line) =>
    cells.map(
      (cell, column) => (column === 0 ? '  ' : '') + stripControlCharacters(cell[line] ?? ''),
    ),
  )
}

export async function run(flags: Flags, given?: string): Promise<ExitCode> {
  const options = await apiFor(flags)
  const api = await readApi(options, given)
  if (flags.json) {
    printJson(api)
    return 0
  }
  const tagOf = ({ tags }: Operation) => tags[0] ?? 'untagged'
  for (const tag of unique(api.operations.map(tagOf)).sort(compareText)) {
    const rows = api.operations
      .filter((each) => tagOf(each) === tag)
      .flatMap((each) => rowsOf(each, options.hooks))
    const table = columns([HEADINGS.map((heading) => paint('dim', heading)), ...rows])
    logger.info(`${paint('bold', stripControlCharacters(tag))}\n${table}\n`)
  }
  logger.info(
    `${formatCount(api.operations.length, 'operation')}, ${formatCount(api.schemas.length, 'schema')}`,
  )
  return 0
}
