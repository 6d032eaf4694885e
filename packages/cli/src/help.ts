import { COMMANDS, type CommandName, listCommandFlags } from './commands.ts'
import { FLAGS, type Flag } from './flags.ts'
import { formatColumns } from './terminal/format.ts'

function toFlagRow([name, { short, value, description, choices }]: [string, Flag]): string[] {
  const syntax = `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`
  return [`  ${syntax}`, choices ? `${description}: ${choices.join(', ')}` : description]
}

function formatOverview(): string {
  const commandRows = Object.entries(COMMANDS).map(([name, { operands, summary }]) => [
    `  ${[name, ...operands].join(' ')}`,
    summary,
  ])
  const flagRows = [
    toFlagRow(['help', { ...FLAGS.help, description: "show this help, or a command's options" }]),
    toFlagRow(['version', FLAGS.version]),
  ]
  return `Usage: openapi-hooks <command> [options]

${formatColumns(commandRows)}

${formatColumns(flagRows)}

Exit codes: 0 success, 1 an error or a failed check, 2 incorrect usage.`
}

/** Returns the help for one command, or the list of commands when `name` is undefined. */
export function formatHelp(name: CommandName | undefined): string {
  if (name === undefined) return formatOverview()
  const command = COMMANDS[name]
  const { operands, summary, details } = command
  return `Usage: openapi-hooks ${[name, ...operands].join(' ')} [options]

${summary.charAt(0).toUpperCase()}${summary.slice(1)}.
${details}

${formatColumns(listCommandFlags(command).map(toFlagRow))}`
}
