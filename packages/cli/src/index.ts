#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { errorCodeOf, GenerationError, messageOf } from '@openapi-hooks/core/diagnostics/error'
import { didYouMean } from '@openapi-hooks/core/diagnostics/suggest'
import manifest from '../../../package.json' with { type: 'json' }
import { logger } from './logger.ts'
import { UsageError } from './usage-error.ts'

const HELP = `Usage: openapi-hooks generate [options]

Writes the generated folder. Options come from openapi-hooks.config.ts, or else from the plugin
in vite.config.ts; flags override them.

  -i, --input <spec>     the OpenAPI document
  -o, --output <dir>     the generated folder
  -c, --config <file>    a config file, or a Vite config
      --name <name>      the API's name; with several APIs, the one to generate
      --base-url <url>   the client's starting base URL
      --hooks <flavour>  react-query or none
  -h, --help             show this text
  -v, --version          show the version`

const FLAGS = {
  input: { type: 'string', short: 'i' },
  output: { type: 'string', short: 'o' },
  config: { type: 'string', short: 'c' },
  name: { type: 'string' },
  'base-url': { type: 'string' },
  hooks: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true })
  const [command, extra] = positionals
  if (values.version) return logger.info(manifest.version)
  if (values.help) return logger.info(HELP)
  if (command === undefined) throw new UsageError('Name a command, such as `generate`.')
  if (command !== 'generate')
    throw new UsageError(
      `There is no command "${command}". ${didYouMean(command, ['generate']) ?? ''}`,
    )
  if (extra !== undefined) throw new UsageError(`Give the spec as \`--input ${extra}\`.`)
  const { generate } = await import('./generate.ts')
  await generate({ ...values, baseUrl: values['base-url'] })
}

try {
  await main()
} catch (error) {
  const isWrongCall =
    error instanceof UsageError || errorCodeOf(error)?.startsWith('ERR_PARSE_ARGS')
  if (!isWrongCall && !(error instanceof GenerationError)) throw error
  logger.error(
    isWrongCall ? `${messageOf(error).trim()}\nSee \`openapi-hooks --help\`.` : messageOf(error),
  )
  process.exitCode = isWrongCall ? 2 : 1
}
