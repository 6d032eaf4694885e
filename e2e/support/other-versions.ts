import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { CHECKOUT, run } from './commands.ts'
import { writeFile } from './files.ts'

const CORE = 'packages/core'
const COPIED = ['package.json', 'tsconfig.json', 'docs', `${CORE}/src`, `${CORE}/test`]

/**
 * Copies core and its tests, and installs other versions of some packages for them. Every other
 * package is a link to the checkout's. Returns the folder of the copy of core.
 */
export async function copyCoreWith(versions: Record<string, string>) {
  const root = mkdtempSync(join(inject('scratch'), 'versions-'))
  const core = join(root, CORE)
  for (const path of [...COPIED, `${CORE}/tsconfig.json`, `${CORE}/vitest.config.ts`]) {
    cpSync(join(CHECKOUT, path), join(root, path), { recursive: true })
  }
  const own = JSON.parse(readFileSync(join(CHECKOUT, CORE, 'package.json'), 'utf8'))
  const dependencies = {
    // These have to use the same React as the hooks.
    'react-dom': versions.react,
    '@types/react': versions.react.replace(/^(\d+).*/, '$1'),
    '@testing-library/react': own.devDependencies['@testing-library/react'],
    ...versions,
  }
  const pnpm = { overrides: { vue: versions.vue } }
  writeFile(core, 'package.json', JSON.stringify({ type: 'module', dependencies, pnpm }))
  await run(core, 'pnpm', 'install', '--prefer-offline', '--ignore-scripts')

  symlinkSync(join(CHECKOUT, 'node_modules'), join(root, 'node_modules'), 'junction')
  for (const name of Object.keys({ ...own.dependencies, ...own.devDependencies })) {
    const link = join(core, 'node_modules', name)
    if (existsSync(link)) continue
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(CHECKOUT, CORE, 'node_modules', name), link, 'junction')
  }
  return core
}
