import { HOOK_LIBRARY_NAMES } from '@openapi-hooks/core/internal'

export interface Flag {
  about: string
  short?: string
  /** What its value is called. A flag without one is a switch. */
  value?: string
  choices?: readonly string[]
}

export const FLAVOURS: readonly string[] = [...HOOK_LIBRARY_NAMES, 'none']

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
