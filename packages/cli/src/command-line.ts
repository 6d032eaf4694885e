import { type ParseArgsConfig, parseArgs } from 'node:util'
import { didYouMean, getErrorMessage } from '@openapi-hooks/core/internal'
import { COMMANDS, type CommandName, flagsOf, isCommandName } from './commands.ts'
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.ts'
import { UsageError } from './usage-error.ts'

export interface CommandLine {
  /** Undefined when none is named. */
  name: CommandName | undefined
  flags: Flags
  operands: string[]
}

const options: ParseArgsConfig['options'] = Object.fromEntries(
  Object.entries<Flag>(FLAGS).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]),
)

function parseCommandName(name: string): CommandName {
  if (isCommandName(name)) return name
  throw new UsageError(`There is no command "${name}".`, didYouMean(name, Object.keys(COMMANDS)))
}

/** Node's own message for this explains how to pass a positional argument, which is no help. */
function refuseUnknownFlags(args: string[]): void {
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true })
  const [name] = positionals
  const taken = name && isCommandName(name) ? flagsOf(COMMANDS[name]) : Object.entries(FLAGS)
  const known = [...taken.map(([flag]) => `--${flag}`), '--version']
  for (const token of tokens) {
    if (token.kind !== 'option' || known.includes(`--${token.name}`)) continue
    if (Object.hasOwn(FLAGS, token.name))
      throw new UsageError(
        `\`${name}\` takes no ${token.rawName}.`,
        `See \`openapi-hooks ${name} --help\`.`,
      )
    throw new UsageError(`There is no flag ${token.rawName}.`, didYouMean(token.rawName, known))
  }
}

function refuseWrongChoices(flags: Flags): void {
  for (const [name, { choices }] of Object.entries<Flag>(FLAGS)) {
    const given = flags[name as FlagName]
    if (!choices || typeof given !== 'string' || choices.includes(given)) continue
    const list = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`
    throw new UsageError(`--${name} takes ${list}, not "${given}".`)
  }
}

export function parseCommandLine(args: string[]): CommandLine {
  refuseUnknownFlags(args)
  let parsed: { values: Flags; positionals: string[] }
  try {
    parsed = parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw new UsageError(getErrorMessage(error).trim())
  }
  refuseWrongChoices(parsed.values)
  const [name, ...operands] = parsed.positionals
  return {
    name: name === undefined ? undefined : parseCommandName(name),
    flags: parsed.values,
    operands,
  }
}

export function checkOperands(name: CommandName, given: string[]): void {
  const { operands, flags } = COMMANDS[name]
  const usage = `Usage: openapi-hooks ${[name, ...operands].join(' ')}`
  const [missing, extra] = [operands[given.length], given[operands.length]]
  if (missing && !missing.startsWith('[')) throw new UsageError(`${missing} is missing.`, usage)
  if (extra === undefined) return
  if (flags.includes('input')) throw new UsageError(`Give the spec as \`--input ${extra}\`.`)
  throw new UsageError(`"${extra}" is one argument too many.`, usage)
}

export function refuseTogether(flags: Flags, ...names: FlagName[]): void {
  const [first, second] = names.filter((name) => flags[name])
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together.`)
}
