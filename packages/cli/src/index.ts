import { errorCodeOf, GenerationError } from '@openapi-hooks/core/diagnostics/error'
import manifest from '../../../package.json' with { type: 'json' }
import { checkOperands, parseCommandLine } from './command-line.ts'
import { COMMANDS, type Command, type ExitCode } from './command-table.ts'
import { helpFor } from './help.ts'
import { flushed, logger } from './logger.ts'
import { UsageError } from './usage-error.ts'

async function main(): Promise<ExitCode> {
  const { name, flags, operands } = parseCommandLine(process.argv.slice(2))
  if (flags.version || flags.help) {
    logger.info(flags.version ? manifest.version : helpFor(name))
    return 0
  }
  if (name === undefined) throw new UsageError('Name a command, such as `generate`.')
  checkOperands(name, operands)
  const { run } = await (COMMANDS[name] as Command).load()
  return run(flags, ...operands)
}

// A reader such as `head` may leave before the end of a report.
process.stdout.on('error', (error) => {
  if (errorCodeOf(error) !== 'EPIPE') throw error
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
