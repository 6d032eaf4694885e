export interface Flag {
  about: string
  short?: string
  /** What its value is called. A flag without one is a switch. */
  value?: string
  choices?: readonly string[]
}

export const FLAVOURS = ['react-query', 'swr', 'react', 'vue-query', 'nuxt', 'none'] as const

export const BUNDLERS = [
  'next',
  'nuxt',
  'vite',
  'rsbuild',
  'rspack',
  'webpack',
  'rolldown',
  'rollup',
  'esbuild',
] as const
export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const

type ValueFlag =
  | 'input'
  | 'output'
  | 'config'
  | 'name'
  | 'base-url'
  | 'hooks'
  | 'tags'
  | 'bundler'
  | 'package-manager'
type Switch =
  | 'zod'
  | 'mocks'
  | 'watch'
  | 'check'
  | 'dry-run'
  | 'no-install'
  | 'no-provider'
  | 'yes'
  | 'json'
  | 'markdown'
  | 'usage'
  | 'help'
  | 'version'

export type FlagName = ValueFlag | Switch
export type Flags = Partial<Record<ValueFlag, string> & Record<Switch, boolean>>

export const FLAGS: Record<FlagName, Flag> = {
  input: { short: 'i', value: 'spec', about: 'the spec, as a path or a URL' },
  output: { short: 'o', value: 'dir', about: 'the generated folder' },
  config: { short: 'c', value: 'file', about: 'a config file, or a Vite config' },
  name: { value: 'name', about: "the API's name; with several APIs, the one to use" },
  'base-url': { value: 'url', about: "the client's starting base URL" },
  hooks: { value: 'flavour', choices: FLAVOURS, about: 'the hooks to generate' },
  zod: { about: 'add the Zod schemas' },
  mocks: { about: 'add the mocks and the MSW handlers' },
  watch: { short: 'w', about: 'generate again whenever the spec changes' },
  check: { about: 'write nothing, and exit 1 if the output is stale or was edited' },
  'dry-run': { about: 'write nothing, and list what would change' },
  tags: { value: 'a,b', about: 'the tags whose operations to generate; all by default' },
  bundler: { value: 'name', choices: BUNDLERS, about: 'the bundler' },
  'package-manager': { value: 'name', choices: MANAGERS, about: 'what installs packages' },
  'no-install': { about: 'print the install command instead of running it' },
  'no-provider': { about: "leave the app's entry file alone" },
  yes: { short: 'y', about: 'ask nothing, and take what is detected' },
  json: { about: 'print JSON' },
  markdown: { about: 'print Markdown, for a pull request' },
  usage: { about: 'list the calls that each breaking change affects, and fail only for those' },
  help: { short: 'h', about: 'show this text' },
  version: { short: 'v', about: 'show the version' },
}

/** 0 when all is well, and 1 for a fault or a finding. */
export type ExitCode = 0 | 1

export interface Command {
  summary: string
  details: string
  /** As the help shows them. Those in brackets may be left out. */
  operands: string[]
  flags: FlagName[]
  /** On demand, so that no command waits for another's libraries. */
  load(): Promise<{ run(flags: Flags, ...operands: string[]): Promise<ExitCode> }>
}

export const COMMANDS: Record<string, Command> = {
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
    load: () => import('./commands/generate.ts'),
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
    load: () => import('./commands/init.ts'),
  },
  validate: {
    summary: 'check a spec strictly',
    details:
      "Exits 1 if the spec breaks OpenAPI's own schema, or gives any warning when generated.",
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
    load: () => import('./commands/validate.ts'),
  },
  inspect: {
    summary: "show each operation's hook, paging, auth and invalidation",
    details: 'With --json, it prints the IR.',
    operands: ['[SPEC]'],
    flags: ['config', 'name', 'json'],
    load: () => import('./commands/inspect.ts'),
  },
  diff: {
    summary: 'sort the changes between two specs into breaking and safe',
    details:
      "Each is a file, a URL or a git revision such as main:openapi.yaml. NEW is the project's\nspec unless it is given. Exits 1 if a change is breaking.",
    operands: ['OLD', '[NEW]'],
    flags: ['config', 'name', 'usage', 'json', 'markdown'],
    load: () => import('./commands/diff.ts'),
  },
  usage: {
    summary: "find each operation's calls in the app's source",
    details:
      'It also lists unused operations, deprecated ones that are called, and arguments that are\nthe same at every call.',
    operands: [],
    flags: ['config', 'name', 'json'],
    load: () => import('./commands/usage.ts'),
  },
  completions: {
    summary: 'print completions for bash, zsh or fish',
    details: 'For example, in ~/.bashrc: eval "$(openapi-hooks completions bash)"',
    operands: ['SHELL'],
    flags: [],
    load: () => import('./commands/completions.ts'),
  },
}

export const flagsOf = ({ flags }: Command): [name: string, flag: Flag][] =>
  [...flags, 'help' as const].map((name) => [name, FLAGS[name]])
