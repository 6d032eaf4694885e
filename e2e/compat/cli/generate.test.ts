import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { runCli, startCli } from '../support/cli.ts'
import { createProject, readAppFile, readText, writeFiles } from '../support/project.ts'

const SPEC = readAppFile('openapi.yaml')
const RENAMED = SPEC.replace('operationId: getPet\n', 'operationId: findPet\n')

const getExitCode = async (root: string, line: string) => (await runCli(root, line)).code

test.concurrent.each([
  ['--input', '--output'],
  ['-i', '-o'],
])('%s, %s and the other flags override the config', async (input, output) => {
  const root = await createProject({
    'specs/shelter.yaml': SPEC,
    'openapi-hooks.config.js': 'export default { paths: true }',
  })
  const flags = '--name desk --base-url /desk-url --hooks none --zod --mocks'
  expect(
    await getExitCode(root, `generate ${input} specs/shelter.yaml ${output} out ${flags}`),
  ).toBe(0)
  for (const module of ['desk/zod', 'desk/mocks', 'desk/msw', 'desk/paths'])
    expect(readText(root, 'out/virtual.d.ts')).toContain(`virtual:${module}`)
  expect(readText(root, 'out/client.js')).toContain('/desk-url')
  expect(readText(root, 'out/index.d.ts')).not.toContain('useGetPet')
})

test.concurrent.each([
  ['react-query', '@tanstack/react-query'],
  ['swr', 'swr'],
  ['react', 'react'],
  ['vue-query', '@tanstack/vue-query'],
  ['nuxt', 'nuxt'],
])('--hooks takes %s', async (hooks, library) => {
  const root = await createProject({
    'openapi.yaml': SPEC,
    'openapi-hooks.config.mts': "export default { package: { name: 'api', version: '1.0.0' } }",
  })
  expect(await getExitCode(root, `generate --hooks ${hooks}`)).toBe(0)
  const { peerDependencies } = JSON.parse(readText(root, 'generated/api/package.json'))
  expect(Object.keys(peerDependencies)).toContain(library)
})

test.concurrent('options come from --config, from -c, or from the Vite config', async () => {
  const root = await createProject({
    'openapi.yaml': SPEC,
    'one.config.mjs': "export default { name: 'one' }",
    'two.config.ts': "export default [{ name: 'two' }, { name: 'skipped' }]",
    'vite.config.ts': `import { openapiHooks } from 'unplugin-openapi-hooks/vite'
      export default { plugins: [openapiHooks({ name: 'three' })] }`,
  })
  for (const flags of ['--config one.config.mjs', '-c two.config.ts --name two', ''])
    expect(await getExitCode(root, `generate ${flags}`), flags).toBe(0)
  const isGenerated = (name: string) => existsSync(join(root, 'generated', name, 'index.js'))
  expect(['one', 'two', 'three', 'skipped'].filter(isGenerated)).toEqual(['one', 'two', 'three'])
})

test.concurrent('--dry-run and --check write nothing, and --check fails for a stale folder', async () => {
  const root = await createProject({ 'openapi.yaml': SPEC })
  expect(await runCli(root, 'generate --dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('index.js'),
  })
  expect(await getExitCode(root, 'generate --check')).toBe(1)
  expect(existsSync(join(root, 'generated'))).toBe(false)
  await runCli(root, 'generate')
  expect(await getExitCode(root, 'generate --check')).toBe(0)
  writeFiles(root, { 'openapi.yaml': RENAMED })
  expect(await getExitCode(root, 'generate --check')).toBe(1)
})

test.each(['--watch', '-w'])('%s follows the spec until it is stopped', async (flag) => {
  const root = await createProject({ 'openapi.yaml': SPEC })
  const child = startCli(root, ['generate', flag])
  onTestFinished(() => void child.kill())
  const readTypes = () => readText(root, 'generated/api/index.d.ts')
  await expect.poll(readTypes, { timeout: 60_000 }).toContain('useGetPet')
  writeFiles(root, { 'openapi.yaml': RENAMED })
  await expect.poll(readTypes, { timeout: 60_000 }).toContain('useFindPet')
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test.concurrent('an error exits 1, and is printed with its code', async () => {
  expect(await runCli(await createProject(), 'generate')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no-spec'),
  })
})
