import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { CHECKOUT, run, serve } from './support/commands.ts'
import { installProject, resetToClone } from './support/install.ts'

/** The project itself has TypeScript 7, as the template does. */
const COMPILERS = { '5.9': join(CHECKOUT, 'node_modules/typescript/bin/tsc'), '7.': 'tsc' }

function bundleOf(root: string) {
  const assets = join(root, 'dist/assets')
  return readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join('\n')
}

describe.each(['npm', 'pnpm'] as const)('a react-ts project installed with %s', (manager) => {
  let root: string
  beforeAll(async () => {
    root = await installProject('vite-react', manager)
  })
  beforeEach(() => resetToClone(root))

  test('`vite dev` serves the module', async () => {
    const { url, stop } = await serve(root, 'vite', 'dev', '--host', '127.0.0.1', '--port', '0')
    onTestFinished(stop)
    const get = async (path: string) => (await fetch(url + path)).text()
    const [path = ''] =
      /\/src\/generated\/api\/index\.js[^"']*/.exec(await get('/src/App.tsx')) ?? []
    expect(await get(path)).toContain('export const useListKites')
  })

  test('`vite build` bundles only what is imported, and then `tsc` knows the types', async () => {
    await run(root, 'vite', 'build')
    expect(bundleOf(root)).toContain('/kites')
    expect(bundleOf(root)).not.toContain('/workshop/repairs')

    for (const [version, tsc] of Object.entries(COMPILERS)) {
      expect(await run(root, tsc, '--version')).toContain(`Version ${version}`)
      expect(await run(root, tsc, '-b', '--force')).toBe('')
    }
    const wrong = join(root, 'src/wrong.ts')
    onTestFinished(() => rmSync(wrong))
    writeFileSync(
      wrong,
      "import { listKites } from 'virtual:api'\nlistKites({ query: { limit: '' } })",
    )
    await expect(run(root, 'tsc', '-b')).rejects.toThrow(/wrong\.ts.*TS2322/)
  })

  test('the build script passes on a clean clone, and leaves nothing to commit', async () => {
    expect(readdirSync(join(root, 'src'))).not.toContain('generated')
    expect(await run(root, manager, 'run', 'build')).toContain('api: 3 operations')
    expect(bundleOf(root)).toContain('/kites')
    expect(await run(root, 'git', 'ls-files', '--others', '--exclude-standard')).toBe('')
  })
})
