import { GenerationError, getErrorCode } from '@openapi-hooks/core/internal'
import manifest from '../../../package.json' with { type: 'json' }
import { assertOperands, parseCommandLine } from './command-line.ts'
import type { CommandName, ExitCode } from './commands.ts'
import type { Flags } from './flags.ts'
import { formatHelp } from './help.ts'
import { flushOutput, logger } from './terminal/logger.ts'
import { UsageError } from './usage-error.ts'

interface CommandModule {
  run(flags: Flags, ...operands: string[]): Promise<ExitCode>
}

/** Each command is imported on demand, so that it loads only the libraries that it needs. */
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
    logger.info(flags.version ? manifest.version : formatHelp(name))
    return 0
  }
  if (name === undefined) throw new UsageError('Specify a command, such as `generate`.')
  assertOperands(name, operands)
  const { run } = await LOADERS[name]()
  return run(flags, ...operands)
}

// A reader such as `head` may close the pipe before the report ends.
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

// Exit explicitly, because the user's config may have started a timer or a server.
await flushOutput()
process.exit()
