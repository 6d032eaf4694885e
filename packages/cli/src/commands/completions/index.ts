import { COMMANDS, type Command, type ExitCode, flagsOf } from '../../commands.ts'
import { FLAGS, type Flag, type Flags } from '../../flags.ts'
import { logger } from '../../terminal/logger.ts'
import { UsageError } from '../../usage-error.ts'

const commands = Object.entries(COMMANDS)
const withChoices = Object.entries<Flag>(FLAGS).filter(([, { choices }]) => choices)
const longFlags = (command: Command): string =>
  flagsOf(command)
    .map(([name]) => `--${name}`)
    .join(' ')

/** With no word of ours to offer, the shell completes file names. */
const bash = (): string => `_openapi_hooks() {
  local word=\${COMP_WORDS[COMP_CWORD]} offered=
  if ((COMP_CWORD == 1)); then
    offered='${Object.keys(COMMANDS).join(' ')} --help --version'
  elif [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${commands.map(([name, command]) => `      ${name}) offered='${longFlags(command)}' ;;`).join('\n')}
    esac
  else
    case \${COMP_WORDS[COMP_CWORD-1]} in
${withChoices.map(([name, { choices }]) => `      --${name}) offered='${choices?.join(' ')}' ;;`).join('\n')}
      completions) offered='${Object.keys(SHELLS).join(' ')}' ;;
    esac
  fi
  COMPREPLY=($(compgen -W "$offered" -- "$word"))
}
complete -o default -F _openapi_hooks openapi-hooks`

const zsh = (): string => `(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
autoload -Uz bashcompinit && bashcompinit
${bash()}`

function fish(): string {
  const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`
  const lines = commands.flatMap(([name, command]) => [
    `-n __fish_use_subcommand -f -a ${name} -d ${quoted(command.summary)}`,
    ...flagsOf(command).map(([flag, { short, value, choices, about }]) => {
      const argument = choices ? `-x -a ${quoted(choices.join(' '))}` : value && '-r'
      const parts = [`-l ${flag}`, short && `-s ${short}`, argument, `-d ${quoted(about)}`]
      return `-n '__fish_seen_subcommand_from ${name}' ${parts.filter(Boolean).join(' ')}`
    }),
  ])
  lines.push(
    `-n '__fish_seen_subcommand_from completions' -f -a '${Object.keys(SHELLS).join(' ')}'`,
  )
  return lines.map((line) => `complete -c openapi-hooks ${line}`).join('\n')
}

const SHELLS: Record<string, () => string> = { bash, zsh, fish }

export async function run(_flags: Flags, shell = ''): Promise<ExitCode> {
  const script = Object.hasOwn(SHELLS, shell) ? SHELLS[shell] : undefined
  if (!script)
    throw new UsageError(`There are no completions for "${shell}".`, 'Use bash, zsh or fish.')
  logger.info(script())
  return 0
}
