import { spawnSync } from 'node:child_process'
import { detectDefaultHooks, getHookLibrary, type Options } from '@openapi-hooks/core/internal'
import { PACKAGE } from './bundler-config.ts'
import type { Manager } from './detect.ts'

/** The commands that add what the project lacks. */
export function installCommands(
  manager: Manager,
  packages: Set<string>,
  { hooks = detectDefaultHooks('.'), zod }: Options,
): string[] {
  const add = (flags: string, wanted: (string | false | undefined)[]) => {
    const missing = wanted.filter((name) => name && !packages.has(name))
    return missing.length > 0
      ? [`${manager} ${manager === 'npm' ? 'install' : 'add'} ${flags}${missing.join(' ')}`]
      : []
  }
  const library = getHookLibrary(hooks)
  const hookPackage = library?.isFramework ? undefined : library?.package
  return [...add('-D ', [PACKAGE]), ...add('', [hookPackage, zod && 'zod'])]
}

/** Through a shell, which Windows needs to find a package manager. The command holds no text of the user's. */
export const succeeds = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: ['ignore', 'inherit', 'inherit'] }).status === 0
