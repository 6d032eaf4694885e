import { HOOK_LIBRARY_NAMES } from '@openapi-hooks/core/internal'

export interface Flag {
  description: string
  short?: string
  /** The name of the value in the help, such as `dir`. A flag without a value is a boolean. */
  value?: string
  choices?: readonly string[]
}

export const HOOKS_CHOICES: readonly string[] = [...HOOK_LIBRARY_NAMES, 'none']

export const BUNDLERS = [
  'next',
  'nuxt',
  'astro',
  'vite',
  'rsbuild',
  'rspack',
  'webpack',
  'rolldown',
  'rollup',
  'esbuild',
] as const
export const PACKAGE_MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const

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
type BooleanFlag =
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

export type FlagName = ValueFlag | BooleanFlag
export type Flags = Partial<Record<ValueFlag, string> & Record<BooleanFlag, boolean>>

export const FLAGS: Record<FlagName, Flag> = {
  input: { short: 'i', value: 'spec', description: 'the spec, as a path or a URL' },
  output: { short: 'o', value: 'dir', description: 'the generated folder' },
  config: { short: 'c', value: 'file', description: 'a config file, or the config of a bundler' },
  name: { value: 'name', description: "the API's name; with several APIs, the one to use" },
  'base-url': { value: 'url', description: "the client's initial base URL" },
  hooks: { value: 'library', choices: HOOKS_CHOICES, description: 'the hook library' },
  zod: { description: 'also generate Zod schemas' },
  mocks: { description: 'also generate mocks and MSW handlers' },
  watch: { short: 'w', description: 'regenerate whenever the spec changes' },
  check: { description: 'write nothing, and exit 1 if the output is stale or was edited' },
  'dry-run': { description: 'write nothing, and list what would change' },
  tags: { value: 'a,b', description: 'the tags whose operations to generate; all by default' },
  bundler: { value: 'name', choices: BUNDLERS, description: 'the bundler' },
  'package-manager': {
    value: 'name',
    choices: PACKAGE_MANAGERS,
    description: 'the package manager',
  },
  'no-install': { description: 'print the install command instead of running it' },
  'no-provider': { description: "do not add the provider to the app's entry file" },
  yes: { short: 'y', description: 'skip the questions and use the detected settings' },
  json: { description: 'print JSON' },
  markdown: { description: 'print Markdown, for a pull request' },
  usage: {
    description: 'list the calls that each breaking change affects, and fail only for those',
  },
  help: { short: 'h', description: 'show this help' },
  version: { short: 'v', description: 'show the version' },
}
