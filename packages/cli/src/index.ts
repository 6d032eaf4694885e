import { GenerationError, getErrorCode } from '@openapi-hooks/core/internal'
import manifest from '../../../package.json' with { type: 'json' }
import { checkOperands, parseCommandLine } from './command-line.ts'
import type { CommandName, ExitCode } from './commands.ts'
import type { Flags } from './flags.ts'
import { helpFor } from './help.ts'
import { flushed, logger } from './terminal/logger.ts'
import { UsageError } from './usage-error.ts'

interface CommandModule {
  run(flags: Flags, ...operands: string[]): Promise<ExitCode>
}

/** Each command is imported on demand, so that none waits for another's libraries. */
const LOADERS: Record<CommandName, () => Promise<CommandModule>> = {
  generate: () => import('./commands/generate/index.ts'),
  init: () => import('./commands/init/index.ts'),
  validate: () => import('./commands/validate/index.ts'),
  inspect: () => import('./commands/inspect/index.ts'),
  diff: () => import('./commands/diff/index.ts'),
  usage: () => import('./commands/usage/index.ts'),
  completions: () => import('./commands/completions/index.ts'),
}

async function main(): Promise<ExitCode> {
  const { name, flags, operands } = parseCommandLine(process.argv.slice(2))
  if (flags.version || flags.help) {
    logger.info(flags.version ? manifest.version : helpFor(name))
    return 0
  }
  if (name === undefined) throw new UsageError('Name a command, such as `generate`.')
  checkOperands(name, operands)
  const { run } = await LOADERS[name]()
  return run(flags, ...operands)
}

// A reader such as `head` may leave before the end of a report.
process.stdout.on('error', (error) => {
  if (getErrorCode(error) !== 'EPIPE') throw error
})

try {
  process.exitCode = await main()
} catch (error) {
  if (!(error instanceof UsageError || error instanceof GenerationError)) throw error
  logger.error(error.message)
  process.exitCode = error instanceof UsageError ? 2 : 1
}

// Loading the user's config may have started a timer or a server that would never end.
await flushed()
process.exit()
