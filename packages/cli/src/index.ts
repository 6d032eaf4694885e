import { GenerationError } from '@openapi-hooks/core/diagnostics/error'
import { didYouMean } from '@openapi-hooks/core/diagnostics/suggest'
import manifest from '../../../package.json' with { type: 'json' }
import { HELP, parseCommandLine } from './command-line.ts'
import { flushed, logger } from './logger.ts'
import { UsageError } from './usage-error.ts'

async function main(): Promise<void> {
  const { flags, positionals } = parseCommandLine(process.argv.slice(2))
  const [command, extra] = positionals
  if (flags.version) return logger.info(manifest.version)
  if (flags.help) return logger.info(HELP)
  if (command === undefined) throw new UsageError('Name a command, such as `generate`.')
  if (command !== 'generate') {
    throw new UsageError(`There is no command "${command}".`, didYouMean(command, ['generate']))
  }
  if (extra !== undefined) throw new UsageError(`Give the spec as \`--input ${extra}\`.`)
  const { generate } = await import('./generate.ts')
  await generate(flags)
}

try {
  await main()
} catch (error) {
  if (!(error instanceof UsageError || error instanceof GenerationError)) throw error
  logger.error(error.message)
  process.exitCode = error instanceof UsageError ? 2 : 1
}

// Loading the user's config may have started a timer or a server that would never end.
await flushed()
process.exit()
