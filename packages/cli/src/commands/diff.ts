import { refuseTogether } from '../command-line.ts'
import type { ExitCode, Flags } from '../command-table.ts'
import { apiFor } from '../config.ts'
import { failsRun, type Joined, joinUses } from '../diff/affected.ts'
import { diff } from '../diff/index.ts'
import { asJson, asMarkdown, asText } from '../diff/report.ts'
import { logger } from '../logger.ts'
import { withProgress } from '../progress.ts'
import { readApi } from '../read-spec.ts'
import { printJson } from '../terminal.ts'

export async function run(flags: Flags, old?: string, current?: string): Promise<ExitCode> {
  refuseTogether(flags, 'json', 'markdown')
  // Settings for single operations may name one that only one of the specs has.
  const options = { ...(await apiFor(flags)), operations: undefined }
  const before = await readApi(options, old)
  const after = await readApi(options, current)
  let changes: Joined[] = await withProgress('Comparing', async () => diff(before, after))
  if (flags.usage) {
    changes = await withProgress('Reading the app', async () => {
      const { findUses } = await import('../usage/find-uses.ts')
      return joinUses(changes, findUses(before, options))
    })
  }
  if (flags.json) printJson(asJson(changes))
  else logger.info(flags.markdown ? asMarkdown(changes) : asText(changes))
  return changes.some(failsRun) ? 1 : 0
}
