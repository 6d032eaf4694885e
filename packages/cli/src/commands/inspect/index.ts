import {
  compareStrings,
  formatCount,
  type Hooks,
  INVALIDATION_REASONS,
  type Invalidation,
  listHookExports,
  listInvalidations,
  type Operation,
  stripControlCharacters,
  unique,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { resolveSingleApi } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { formatColumns, paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'

const HEADINGS = ['  hook', 'route', 'auth', 'pagination and invalidation']

const EFFECTS: Record<Invalidation['effect'], string> = {
  refresh: 'invalidates',
  remove: 'removes',
  write: 'writes its response to',
}

function listBehaviorNotes(operation: Operation): string[] {
  const { pagination, stream } = operation
  return [
    ...(pagination ? [`paginates by ${pagination.style} (${pagination.reason})`] : []),
    ...(pagination?.end ? ['ends at an empty page'] : []),
    ...(stream ? [`streams ${stream.mediaType}`] : []),
    ...listInvalidations(operation).map(
      ({ effect, operation: query, reason }) =>
        `${EFFECTS[effect]} ${query} (${INVALIDATION_REASONS[reason]})`,
    ),
  ]
}

/** Returns the table rows of one operation. A column with several entries takes a row for each. */
function buildOperationRows(operation: Operation, hooks: Hooks): string[][] {
  const { name, names, method, path, security, deprecated } = operation
  const hookNames = listHookExports(operation, hooks)
    .filter(({ role }) => /^(hook|infiniteHook|streamHook)$/.test(role))
    .map((hook) => hook.name)
  const columns = [
    [...(hookNames.length > 0 ? hookNames : [name]), ...(names.pages ? [names.pages] : [])],
    [`${method} ${path}`, ...(deprecated ? ['deprecated'] : [])],
    security.length > 0
      ? security.map(
          (schemes, index) => (index > 0 ? 'or ' : '') + (schemes.join(' and ') || 'none'),
        )
      : ['none'],
    listBehaviorNotes(operation),
  ]
  const height = Math.max(...columns.map(({ length }) => length))
  return Array.from({ length: height }, (_, line) =>
    columns.map(
      (entries, column) => (column === 0 ? '  ' : '') + stripControlCharacters(entries[line] ?? ''),
    ),
  )
}

export async function run(flags: Flags, specArgument?: string): Promise<ExitCode> {
  const options = await resolveSingleApi(flags)
  const api = await readApi(options, specArgument)
  if (flags.json) {
    printJson(api)
    return 0
  }
  const getFirstTag = ({ tags }: Operation) => tags[0] ?? 'untagged'
  for (const tag of unique(api.operations.map(getFirstTag)).sort(compareStrings)) {
    const rows = api.operations
      .filter((operation) => getFirstTag(operation) === tag)
      .flatMap((operation) => buildOperationRows(operation, options.hooks))
    const table = formatColumns([HEADINGS.map((heading) => paint('dim', heading)), ...rows])
    logger.info(`${paint('bold', stripControlCharacters(tag))}\n${table}\n`)
  }
  logger.info(
    `${formatCount(api.operations.length, 'operation')}, ${formatCount(api.schemas.length, 'schema')}`,
  )
  return 0
}
