import { type ParseArgsConfig, parseArgs } from 'node:util'
import { didYouMean, getErrorMessage } from '@openapi-hooks/core/internal'
import { COMMANDS, type CommandName, isCommandName, listCommandFlags } from './commands.ts'
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.ts'
import { UsageError } from './usage-error.ts'

export interface CommandLine {
  /** The name is undefined when the command line has no command. */
  name: CommandName | undefined
  flags: Flags
  operands: string[]
}

const PARSE_OPTIONS: ParseArgsConfig['options'] = Object.fromEntries(
  Object.entries<Flag>(FLAGS).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]),
)

function parseCommandName(name: string): CommandName {
  if (isCommandName(name)) return name
  throw new UsageError(`Unknown command "${name}".`, didYouMean(name, Object.keys(COMMANDS)))
}

/** Node's own error for an unknown flag explains positional arguments, which does not help. */
function assertKnownFlags(args: string[]): void {
  const { tokens, positionals } = parseArgs({
    args,
    options: PARSE_OPTIONS,
    strict: false,
    tokens: true,
  })
  const [name] = positionals
  const commandFlags =
    name && isCommandName(name) ? listCommandFlags(COMMANDS[name]) : Object.entries(FLAGS)
  const known = [...commandFlags.map(([flag]) => `--${flag}`), '--version']
  for (const token of tokens) {
    if (token.kind !== 'option' || known.includes(`--${token.name}`)) continue
    if (Object.hasOwn(FLAGS, token.name)) {
      throw new UsageError(
        `\`${name}\` does not accept ${token.rawName}.`,
        `See \`openapi-hooks ${name} --help\`.`,
      )
    }
    throw new UsageError(`Unknown flag ${token.rawName}.`, didYouMean(token.rawName, known))
  }
}

function assertValidChoices(flags: Flags): void {
  for (const [name, { choices }] of Object.entries<Flag>(FLAGS)) {
    const value = flags[name as FlagName]
    if (!choices || typeof value !== 'string' || choices.includes(value)) continue
    const choiceList = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`
    throw new UsageError(`--${name} must be ${choiceList}, not "${value}".`)
  }
}

/** Throws a `UsageError` for an unknown command or flag, or a value that a flag does not allow. */
export function parseCommandLine(args: string[]): CommandLine {
  assertKnownFlags(args)
  let parsed: { values: Flags; positionals: string[] }
  try {
    parsed = parseArgs({ args, options: PARSE_OPTIONS, allowPositionals: true })
  } catch (error) {
    throw new UsageError(getErrorMessage(error).trim())
  }
  assertValidChoices(parsed.values)
  const [name, ...operands] = parsed.positionals
  return {
    name: name === undefined ? undefined : parseCommandName(name),
    flags: parsed.values,
    operands,
  }
}

/** Throws when the command has too few or too many positional arguments. */
export function assertOperands(name: CommandName, args: string[]): void {
  const { operands, flags } = COMMANDS[name]
  const usage = `Usage: openapi-hooks ${[name, ...operands].join(' ')}`
  const missing = operands[args.length]
  const extra = args[operands.length]
  if (missing && !missing.startsWith('[')) throw new UsageError(`${missing} is missing.`, usage)
  if (extra === undefined) return
  if (flags.includes('input')) throw new UsageError(`Pass the spec as \`--input ${extra}\`.`)
  throw new UsageError(`Unexpected argument "${extra}".`, usage)
}

/** Throws when more than one of the named flags is set. */
export function assertExclusiveFlags(flags: Flags, ...names: FlagName[]): void {
  const [first, second] = names.filter((name) => flags[name])
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together.`)
}
