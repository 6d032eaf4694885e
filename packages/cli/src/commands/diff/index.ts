import { assertExclusiveFlags } from '../../command-line.ts'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { resolveSingleApi } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { attachAffectedCalls, breaksApp, type ChangeWithCalls } from './affected.ts'
import { diffApis } from './compare.ts'
import { formatMarkdownReport, formatTextReport, toJsonReport } from './report.ts'

export async function run(flags: Flags, oldSpec?: string, newSpec?: string): Promise<ExitCode> {
  assertExclusiveFlags(flags, 'json', 'markdown')
  // Ignore per-operation settings, which may name an operation that only one of the specs has.
  const options = { ...(await resolveSingleApi(flags)), operations: undefined }
  const before = await readApi(options, oldSpec)
  const after = await readApi(options, newSpec)
  let changes: ChangeWithCalls[] = await withProgress('Comparing', async () =>
    diffApis(before, after),
  )
  if (flags.usage) {
    changes = await withProgress('Reading the app', async () => {
      const { findUses } = await import('../usage/find-uses.ts')
      return attachAffectedCalls(changes, findUses(before, options))
    })
  }
  if (flags.json) printJson(toJsonReport(changes))
  else logger.info(flags.markdown ? formatMarkdownReport(changes) : formatTextReport(changes))
  return changes.some(breaksApp) ? 1 : 0
}
