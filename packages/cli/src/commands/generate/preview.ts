import { statSync } from 'node:fs'
import { join } from 'node:path'
import {
  formatCount,
  type Generator,
  type Project,
  planBatch,
  settleAll,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import { columns, paint } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** A row for each file that a run would touch. */
async function pendingIn(generator: Generator): Promise<string[][]> {
  const { output, gitignore } = generator.options
  const { files, warnings } = await generator.preview()
  generator.reporter.warnings(warnings)
  const { writes, removals, backups } = planBatch(output, { files, gitignore })
  const sizeNow = (path: string) => statSync(join(output, path), { throwIfNoEntry: false })?.size
  const note = (path: string) => (backups.some(([edited]) => edited === path) ? 'was edited' : '')
  return [
    ...writes.map(({ path, content }) => {
      const [before, after] = [sizeNow(path), sizeText(Buffer.byteLength(content))]
      return before === undefined
        ? [paint('green', '  add'), path, after]
        : [paint('yellow', '  change'), path, `${sizeText(before)} → ${after}`, note(path)]
    }),
    ...removals.map((path) => [
      paint('red', '  remove'),
      path,
      sizeText(sizeNow(path) ?? 0),
      note(path),
    ]),
  ]
}

/** `--dry-run` and `--check`, which differ in whether a change is a failure. */
export async function preview({ generators }: Project, isCheck: boolean): Promise<ExitCode> {
  const pending = await withProgress('Comparing', () => settleAll(generators.map(pendingIn)))
  for (const [index, { options }] of generators.entries()) {
    const rows = pending[index] ?? []
    const head = `${options.name}: ${toDisplayPath(options.output)}`
    if (rows.length === 0) logger.info(`${head} is up to date`)
    else
      logger.info(`${head} is out of date in ${formatCount(rows.length, 'file')}\n${columns(rows)}`)
  }
  if (!isCheck || pending.every((rows) => rows.length === 0)) return 0
  logger.error('The output is not what the spec gives.\n  Run `openapi-hooks generate`.')
  return 1
}
