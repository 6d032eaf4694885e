import { COMMANDS, type Command, type ExitCode, listCommandFlags } from '../../commands.ts'
import { FLAGS, type Flag, type Flags } from '../../flags.ts'
import { logger } from '../../terminal/logger.ts'
import { UsageError } from '../../usage-error.ts'

const commands = Object.entries(COMMANDS)
const flagsWithChoices = Object.entries<Flag>(FLAGS).filter(([, { choices }]) => choices)
const formatLongFlags = (command: Command): string =>
  listCommandFlags(command)
    .map(([name]) => `--${name}`)
    .join(' ')

/** When the script has no suggestions, `-o default` makes the shell complete file names. */
const renderBashScript = (): string => `_openapi_hooks() {
  local word=\${COMP_WORDS[COMP_CWORD]} offered=
  if ((COMP_CWORD == 1)); then
    offered='${Object.keys(COMMANDS).join(' ')} --help --version'
  elif [[ $word == -* ]]; then
    case \${COMP_WORDS[1]} in
${commands.map(([name, command]) => `      ${name}) offered='${formatLongFlags(command)}' ;;`).join('\n')}
    esac
  else
    case \${COMP_WORDS[COMP_CWORD-1]} in
${flagsWithChoices.map(([name, { choices }]) => `      --${name}) offered='${choices?.join(' ')}' ;;`).join('\n')}
      completions) offered='${Object.keys(SHELLS).join(' ')}' ;;
    esac
  fi
  COMPREPLY=($(compgen -W "$offered" -- "$word"))
}
complete -o default -F _openapi_hooks openapi-hooks`

const renderZshScript =
  (): string => `(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
autoload -Uz bashcompinit && bashcompinit
${renderBashScript()}`

function renderFishScript(): string {
  const quote = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`
  const lines = commands.flatMap(([name, command]) => [
    `-n __fish_use_subcommand -f -a ${name} -d ${quote(command.summary)}`,
    ...listCommandFlags(command).map(([flag, { short, value, choices, description: about }]) => {
      const argument = choices ? `-x -a ${quote(choices.join(' '))}` : value && '-r'
      const parts = [`-l ${flag}`, short && `-s ${short}`, argument, `-d ${quote(about)}`]
      return `-n '__fish_seen_subcommand_from ${name}' ${parts.filter(Boolean).join(' ')}`
    }),
  ])
  lines.push(
    `-n '__fish_seen_subcommand_from completions' -f -a '${Object.keys(SHELLS).join(' ')}'`,
  )
  return lines.map((line) => `complete -c openapi-hooks ${line}`).join('\n')
}

const SHELLS: Record<string, () => string> = {
  bash: renderBashScript,
  zsh: renderZshScript,
  fish: renderFishScript,
}

export async function run(_flags: Flags, shell = ''): Promise<ExitCode> {
  const render = Object.hasOwn(SHELLS, shell) ? SHELLS[shell] : undefined
  if (!render) {
    throw new UsageError(
      `There are no completions for the shell "${shell}".`,
      'Use bash, zsh or fish.',
    )
  }
  logger.info(render())
  return 0
}
