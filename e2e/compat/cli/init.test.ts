import { chmodSync, existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli.ts'
import { createProject, readAppFile, readText } from '../support/project.ts'

const SPEC = readAppFile('openapi.yaml')
const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun']

const MAIN = `import { createRoot } from 'react-dom/client'
import App from './App.tsx'

createRoot(document.getElementById('root')!).render(<App />)
`

/** Each package manager is a script that notes its call, so that nothing is installed. */
async function initialize(flags: string) {
  const stubs = MANAGERS.map((name) => [
    `bin/${name}`,
    `#!/bin/sh\necho ${name} "$@" >> installs\n`,
  ])
  const root = await createProject({
    ...Object.fromEntries(stubs),
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { build: 'tsc -b && vite build' },
      dependencies: { react: '^19.0.0', vite: '^8.0.0' },
    }),
    'vite.config.ts': 'export default { plugins: [] }\n',
    'src/main.tsx': MAIN,
    'specs/shelter.yaml': SPEC,
  })
  for (const name of MANAGERS) chmodSync(join(root, 'bin', name), 0o755)
  const PATH = [join(root, 'bin'), process.env.PATH].join(delimiter)
  const result = await runCli(root, `init ${flags}`, { PATH })
  expect(result).toMatchObject({ code: 0 })
  return { root, stdout: result.stdout }
}

test.concurrent('it sets up the config, the plugin, the script and the provider', async () => {
  const { root } = await initialize('-y -i specs/shelter.yaml -o src/api --bundler vite')
  expect(readText(root, 'vite.config.ts')).toContain('unplugin-openapi-hooks/vite')
  expect(readText(root, 'package.json')).toContain('openapi-hooks generate && tsc -b')
  expect(readText(root, 'src/main.tsx')).toContain('QueryClientProvider')
  expect(readText(root, 'installs')).toContain('@tanstack/react-query')
  expect(readText(root, 'src/api/index.d.ts')).toContain('useGetPet')
})

test.concurrent('its flags become the options of the config file', async () => {
  const { root } = await initialize(
    '--yes --input specs/shelter.yaml --name desk --tags desk,internal --base-url /desk-url ' +
      '--hooks swr --output out --zod --mocks --no-install',
  )
  const { default: config } = await import(join(root, 'openapi-hooks.config.mjs'))
  expect(config).toMatchObject({
    input: 'specs/shelter.yaml',
    name: 'desk',
    include: { tags: ['desk', 'internal'] },
    baseUrl: '/desk-url',
    hooks: 'swr',
    output: 'out',
    zod: true,
    mocks: true,
  })
})

test.concurrent('--no-provider and --no-install leave those steps to the user', async () => {
  const { root } = await initialize('-y -i specs/shelter.yaml --no-provider --no-install')
  expect(readText(root, 'src/main.tsx')).toBe(MAIN)
  expect(existsSync(join(root, 'installs'))).toBe(false)
})

test.concurrent.each(MANAGERS)('--package-manager takes %s', async (manager) => {
  const { root } = await initialize(`-y -i specs/shelter.yaml --package-manager ${manager}`)
  expect(readText(root, 'installs').split(' ')[0]).toBe(manager)
})

// Vite is the first test's.
test.concurrent.each([
  'next',
  'nuxt',
  'rsbuild',
  'rspack',
  'webpack',
  'rolldown',
  'rollup',
  'esbuild',
])('--bundler takes %s', async (bundler) => {
  const { root, stdout } = await initialize(`-y -i specs/shelter.yaml --bundler ${bundler}`)
  // It writes a config where it safely can, and otherwise prints the lines to add.
  const configs = readdirSync(root).filter((file) => file.startsWith(`${bundler}.config.`))
  expect(stdout + configs.map((file) => readText(root, file))).toContain(
    `unplugin-openapi-hooks/${bundler}`,
  )
})
