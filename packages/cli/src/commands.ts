import { FLAGS, type Flag, type FlagName } from './flags.ts'

/** A command exits with 0 on success, and with 1 when it fails or a check finds a problem. */
export type ExitCode = 0 | 1

export interface Command {
  summary: string
  details: string
  /** The positional arguments, as the help shows them. Those in brackets are optional. */
  operands: string[]
  flags: FlagName[]
}

export type CommandName =
  'generate' | 'init' | 'validate' | 'inspect' | 'diff' | 'usage' | 'completions'

export const COMMANDS: Record<CommandName, Command> = {
  generate: {
    summary: 'write the generated folder',
    details:
      'Options come from openapi-hooks.config.ts, or else from the plugin in vite.config.ts.\nFlags override them.',
    operands: [],
    flags: [
      'input',
      'output',
      'config',
      'name',
      'base-url',
      'hooks',
      'zod',
      'mocks',
      'watch',
      'check',
      'dry-run',
    ],
  },
  init: {
    summary: 'set up a project, or add another API to it',
    details:
      "In a terminal, init asks for any setting that no flag provides. --input may also be a\nbackend's URL, such as localhost:8000.",
    operands: [],
    flags: [
      'input',
      'name',
      'tags',
      'base-url',
      'hooks',
      'output',
      'zod',
      'mocks',
      'bundler',
      'package-manager',
      'no-install',
      'no-provider',
      'yes',
    ],
  },
  validate: {
    summary: 'check a spec strictly',
    details:
      'Exits 1 if the spec violates the official OpenAPI schema, or if generating from it\nreports any error or warning.',
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
  },
  inspect: {
    summary: "show each operation's hook, pagination, auth and invalidation",
    details: 'With --json, prints the intermediate representation (IR) that emitters receive.',
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
  },
  diff: {
    summary: 'list the breaking and safe changes between two specs',
    details:
      "OLD and NEW are each a file, a URL or a git revision such as main:openapi.yaml.\nNEW defaults to the project's spec. Exits 1 if a change is breaking.",
    operands: ['OLD', '[NEW]'],
    flags: ['config', 'name', 'usage', 'json', 'markdown'],
  },
  usage: {
    summary: "find each operation's calls in the app's source",
    details:
      'Also lists unused operations, deprecated ones that are called, and arguments that are\nthe same at every call.',
    operands: [],
    flags: ['config', 'name', 'json'],
  },
  completions: {
    summary: 'print completions for bash, zsh or fish',
    details: 'For example, in ~/.bashrc: eval "$(openapi-hooks completions bash)"',
    operands: ['SHELL'],
    flags: [],
  },
}

export const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name)

export const listCommandFlags = ({ flags }: Command): [name: string, flag: Flag][] =>
  [...flags, 'help' as const].map((name) => [name, FLAGS[name]])
