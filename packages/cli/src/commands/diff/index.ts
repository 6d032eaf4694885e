import { refuseTogether } from '../../command-line.ts'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { apiFor } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { failsRun, type Joined, joinUses } from './affected.ts'
import { diff } from './compare.ts'
import { asJson, asMarkdown, asText } from './report.ts'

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
