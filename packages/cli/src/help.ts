import { COMMANDS, type CommandName, flagsOf } from './commands.ts'
import { FLAGS, type Flag } from './flags.ts'
import { columns } from './terminal/format.ts'

function flagRow([name, { short, value, about, choices }]: [string, Flag]): string[] {
  const written = `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`
  return [`  ${written}`, choices ? `${about}: ${choices.join(', ')}` : about]
}

const overview = (): string => `Usage: openapi-hooks <command> [options]

${columns(Object.entries(COMMANDS).map(([name, { operands, summary }]) => [`  ${[name, ...operands].join(' ')}`, summary]))}

${columns([flagRow(['help', { ...FLAGS.help, about: "show this text, or a command's options" }]), flagRow(['version', FLAGS.version])])}

Exit codes: 0 fine, 1 a fault or a finding, 2 a wrong call.`

export function helpFor(name: CommandName | undefined): string {
  if (name === undefined) return overview()
  const command = COMMANDS[name]
  const { operands, summary, details } = command
  return `Usage: openapi-hooks ${[name, ...operands].join(' ')} [options]

${summary.charAt(0).toUpperCase()}${summary.slice(1)}.
${details}

${columns(flagsOf(command).map(flagRow))}`
}
