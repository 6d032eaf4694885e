import { once } from 'node:events'
import { Project, toDisplayPath } from '@openapi-hooks/core/internal'
import { assertExclusiveFlags } from '../../command-line.ts'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { resolveApis } from '../../project/config.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'

async function watchUntilStopped(project: Project): Promise<void> {
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
  // This timer keeps the process alive, which neither the watcher nor a signal listener does.
  setInterval(() => {}, 2 ** 30)
  project.enableRemoteFallback()
  await withProgress('Generating', () => project.catchUp({}))
  logger.info('Watching for changes. Press Ctrl+C to stop.')
  await stopped
  await project.close()
}

export async function run(flags: Flags): Promise<ExitCode> {
  assertExclusiveFlags(flags, 'watch', 'check', 'dry-run')
  const project = new Project(await resolveApis(flags, 'generate'), logger)
  if (flags.check || flags['dry-run']) {
    const { previewChanges } = await import('./preview.ts')
    return previewChanges(project, flags.check === true)
  }
  if (flags.watch) {
    await watchUntilStopped(project)
  } else {
    await withProgress('Generating', () =>
      project.generate(({ isCached }, { options }) => {
        if (isCached) logger.info(`${options.name}: ${toDisplayPath(options.output)} is up to date`)
      }),
    )
  }
  return 0
}
