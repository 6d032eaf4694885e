import { spawnSync } from 'node:child_process'
import { detectDefaultHooks, getHookLibrary, type Options } from '@openapi-hooks/core/internal'
import { PACKAGE_NAME } from './bundler-config.ts'
import type { PackageManager } from './detect.ts'
import type { Step } from './step.ts'

/** Returns the commands that install the packages that the project is missing. */
export function listInstallCommands(
  manager: PackageManager,
  installed: Set<string>,
  { hooks = detectDefaultHooks('.'), zod }: Options,
  steps: Step[],
): string[] {
  const library = getHookLibrary(hooks)
  const dependencies: string[] = []
  if (library && !library.isFramework) dependencies.push(library.package)
  if (zod) dependencies.push('zod')
  dependencies.push(...steps.flatMap(({ packages = [] }) => packages))
  const missing = dependencies.filter((name) => !installed.has(name))

  const install = `${manager} ${manager === 'npm' ? 'install' : 'add'}`
  const commands: string[] = []
  // `next start` loads next.config, so a production install must have this package too.
  const flag = installed.has('next') ? '' : ' -D'
  if (!installed.has(PACKAGE_NAME)) commands.push(`${install}${flag} ${PACKAGE_NAME}`)
  if (missing.length > 0) commands.push(`${install} ${missing.join(' ')}`)
  return commands
}

/**
 * Runs the command and returns whether it succeeded. Windows needs a shell to find the package
 * manager, which is safe here because the command contains no user input.
 */
export const runInstallCommand = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: ['ignore', 'inherit', 'inherit'] }).status === 0
