import { statSync } from 'node:fs'
import { join } from 'node:path'
import {
  formatCount,
  type Generator,
  type Project,
  planOutput,
  settleAll,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import { formatColumns, paint } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** Returns a table row for each file that generating would add, change or remove. */
async function listPendingChanges(generator: Generator): Promise<string[][]> {
  const { output, gitignore } = generator.options
  const { files, warnings } = await generator.preview()
  generator.reporter.logNewWarnings(warnings)
  const { writes, removals, backups } = planOutput(output, { files, gitignore })
  const getCurrentSize = (path: string) =>
    statSync(join(output, path), { throwIfNoEntry: false })?.size
  const getEditNote = (path: string) =>
    backups.some(([edited]) => edited === path) ? 'was edited' : ''
  return [
    ...writes.map(({ path, content }) => {
      const before = getCurrentSize(path)
      const after = formatSize(Buffer.byteLength(content))
      return before === undefined
        ? [paint('green', '  add'), path, after]
        : [paint('yellow', '  change'), path, `${formatSize(before)} → ${after}`, getEditNote(path)]
    }),
    ...removals.map((path) => [
      paint('red', '  remove'),
      path,
      formatSize(getCurrentSize(path) ?? 0),
      getEditNote(path),
    ]),
  ]
}

/** Runs `--dry-run` or `--check`. Both list the pending changes, and `--check` fails on any. */
export async function previewChanges({ generators }: Project, isCheck: boolean): Promise<ExitCode> {
  const pending = await withProgress('Comparing', () =>
    settleAll(generators.map(listPendingChanges)),
  )
  for (const [index, { options }] of generators.entries()) {
    const rows = pending[index] ?? []
    const heading = `${options.name}: ${toDisplayPath(options.output)}`
    if (rows.length === 0) {
      logger.info(`${heading} is up to date`)
    } else {
      logger.info(
        `${heading} is out of date in ${formatCount(rows.length, 'file')}\n${formatColumns(rows)}`,
      )
    }
  }
  if (!isCheck || pending.every((rows) => rows.length === 0)) return 0
  logger.error('The generated files do not match the spec.\n  Run `openapi-hooks generate`.')
  return 1
}
