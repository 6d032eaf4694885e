import { printable } from '@openapi-hooks/core/diagnostics/format'
import { hookExportsOf } from '@openapi-hooks/core/emit/hooks'
import { counted } from '@openapi-hooks/core/generator/reporter'
import type { Operation } from '@openapi-hooks/core/ir/api'
import type { Invalidation } from '@openapi-hooks/core/ir/behaviour'
import { compareText, unique } from '@openapi-hooks/core/json'
import type { Hooks } from '@openapi-hooks/core/options/types'
import type { ExitCode, Flags } from '../command-table.ts'
import { apiFor } from '../config.ts'
import { logger } from '../logger.ts'
import { readApi } from '../read-spec.ts'
import { columns, paint, printJson } from '../terminal.ts'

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
  const hookNames = hookExportsOf(operation, hooks)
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
    cells.map((cell, column) => (column === 0 ? '  ' : '') + printable(cell[line] ?? '')),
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
    logger.info(`${paint('bold', printable(tag))}\n${table}\n`)
  }
  logger.info(
    `${counted(api.operations.length, 'operation')}, ${counted(api.schemas.length, 'schema')}`,
  )
  return 0
}
