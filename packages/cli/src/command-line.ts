import { parseArgs } from 'node:util'
import { messageOf } from '@openapi-hooks/core/diagnostics/error'
import { didYouMean } from '@openapi-hooks/core/diagnostics/suggest'
import { UsageError } from './usage-error.ts'

export const HELP = `Usage: openapi-hooks generate [options]

Writes the generated folder. Options come from openapi-hooks.config.ts, or else from the plugin
in vite.config.ts; flags override them.

  -i, --input <spec>     the OpenAPI document, as a path or a URL
  -o, --output <dir>     the generated folder
  -c, --config <file>    a config file, or a Vite config
      --name <name>      the API's name; with several APIs, the one to generate
      --base-url <url>   the client's starting base URL
      --hooks <flavour>  react-query or none
      --zod              add the Zod schemas
      --mocks            add the mocks and the MSW handlers
  -h, --help             show this text
  -v, --version          show the version`

export interface Flags {
  input?: string
  output?: string
  config?: string
  name?: string
  'base-url'?: string
  hooks?: string
  zod?: boolean
  mocks?: boolean
  help?: boolean
  version?: boolean
}

const FLAGS = {
  input: { type: 'string', short: 'i' },
  output: { type: 'string', short: 'o' },
  config: { type: 'string', short: 'c' },
  name: { type: 'string' },
  'base-url': { type: 'string' },
  hooks: { type: 'string' },
  zod: { type: 'boolean' },
  mocks: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const satisfies Record<keyof Flags, object>

/** Node's own message for this explains how to pass a positional argument, which is no help. */
function refuseUnknownFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  const known = Object.keys(FLAGS).map((name) => `--${name}`)
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(FLAGS, token.name)) continue
    throw new UsageError(`There is no flag ${token.rawName}.`, didYouMean(token.rawName, known))
  }
}

export function parseCommandLine(args: string[]): { flags: Flags; positionals: string[] } {
  refuseUnknownFlags(args)
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
    return { flags: values, positionals }
  } catch (error) {
    throw new UsageError(messageOf(error).trim())
  }
}
