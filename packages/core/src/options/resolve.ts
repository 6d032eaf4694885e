import { existsSync, statSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { fault } from '../diagnostics/error.ts'
import { shortPath } from '../diagnostics/format.ts'
import type { Options, ResolvedOptions, UrlInput } from './types.ts'
import { isAddress, validateConfig } from './validate.ts'

const MODULE_ENDINGS = ['', '.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '/index.ts', '/index.js']

/** True also when the two are the same. */
export const isInside = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep)

export const urlInputOf = ({ input }: ResolvedOptions): UrlInput | undefined =>
  typeof input === 'object' && 'url' in input ? input : undefined

function findSetup(path: string): string {
  const found = MODULE_ENDINGS.map((ending) => resolve(path + ending)).find((candidate) =>
    statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  )
  if (found) return found
  const message = `The option \`setup\` names ${shortPath(path)}, which does not exist.`
  throw fault('bad-option', message, 'Give a path from the project root, such as src/api-setup.ts.')
}

/** Here and not in the Nuxt module, so that the command line agrees with it. */
export const usualHooksIn = (root: string): 'nuxt' | 'react-query' =>
  ['ts', 'js', 'mjs'].some((ending) => existsSync(join(root, `nuxt.config.${ending}`)))
    ? 'nuxt'
    : 'react-query'

function resolveOne(options: Options, root: string): ResolvedOptions {
  const { name = 'api', hooks = usualHooksIn(root), gitignore = true, input, setup } = options
  const parent = existsSync(join(root, 'src')) ? 'src/generated' : 'generated'
  const output = resolve(root, options.output ?? join(parent, name))
  if (isInside(root, output)) {
    const message = 'The option `output` is the project root or a folder above it.'
    throw fault('bad-option', message, `Give it a folder of its own, such as ${parent}/${name}.`)
  }
  if (options.package && setup) {
    const message = 'The option `setup` names a module that a `package` would not hold.'
    throw fault(
      'bad-option',
      message,
      "Remove it, and have the package's users call `client.configure`.",
    )
  }
  return {
    ...options,
    root,
    name,
    hooks,
    gitignore,
    output,
    input:
      typeof input !== 'string' ? input : isAddress(input) ? { url: input } : resolve(root, input),
    setup: setup && findSetup(resolve(root, setup)),
  }
}

function refuseClash(a: ResolvedOptions, b: ResolvedOptions): void {
  if (a.name === b.name) {
    const message = `Two APIs have the name "${a.name}".`
    throw fault('bad-option', message, 'Give each its own `name`.')
  }
  // Some disks ignore case, and a config has to work on all of them.
  const [first, second] = [a.output.toLowerCase(), b.output.toLowerCase()]
  if (isInside(first, second) || isInside(second, first)) {
    const message = `The APIs "${a.name}" and "${b.name}" share the folder ${shortPath(a.output)}.`
    throw fault('bad-option', message, 'Give each its own `output`.')
  }
}

export function resolveConfig(config: unknown, root: string): ResolvedOptions[] {
  const apis = validateConfig(config).map((options) => resolveOne(options, resolve(root)))
  for (const [index, api] of apis.entries()) {
    for (const earlier of apis.slice(0, index)) refuseClash(earlier, api)
  }
  return apis
}
