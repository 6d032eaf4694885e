import { FLAGS, type Flag, type FlagName } from './flags.ts'

/** 0 when all is well, and 1 for a fault or a finding. */
export type ExitCode = 0 | 1

export interface Command {
  summary: string
  details: string
  /** As the help shows them. Those in brackets may be left out. */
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
    summary: 'set a project up, or add another API to it',
    details:
      "In a terminal it asks for what the flags leave open. --input may also be a backend's\naddress, such as localhost:8000.",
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
      "Exits 1 if the spec breaks OpenAPI's own schema, or gives any warning when generated.",
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
  },
  inspect: {
    summary: "show each operation's hook, paging, auth and invalidation",
    details: 'With --json, it prints the IR.',
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
  },
  diff: {
    summary: 'sort the changes between two specs into breaking and safe',
    details:
      "Each is a file, a URL or a git revision such as main:openapi.yaml. NEW is the project's\nspec unless it is given. Exits 1 if a change is breaking.",
    operands: ['OLD', '[NEW]'],
    flags: ['config', 'name', 'usage', 'json', 'markdown'],
  },
  usage: {
    summary: "find each operation's calls in the app's source",
    details:
      'It also lists unused operations, deprecated ones that are called, and arguments that are\nthe same at every call.',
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

export const flagsOf = ({ flags }: Command): [name: string, flag: Flag][] =>
  [...flags, 'help' as const].map((name) => [name, FLAGS[name]])
