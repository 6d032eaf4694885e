import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { writeFiles } from '../../core/test/support/folders.ts'
import { readText } from '../../core/test/support/project.ts'
import { CLI, run } from './run.ts'
import { createShopProject, SHOP } from './shop.ts'

describe.concurrent('without writing', () => {
  test('--dry-run lists what would be added, changed and removed, with sizes', async () => {
    const root = createShopProject()
    expect(await run(root, 'generate', '--dry-run')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/add +index\.js +[\d.]+ k?B/),
    })
    expect(readdirSync(root, { recursive: true }).sort()).toEqual(['node_modules', 'openapi.yaml'])

    await run(root, 'generate', '--zod')
    writeFiles(root, { 'openapi.yaml': SHOP.replace('listOrders', 'getOrders') })
    const { stdout } = await run(root, 'generate', '--dry-run')
    expect(stdout).toMatch(/change +index\.js +[\d.]+ k?B → [\d.]+ k?B/)
    expect(stdout).toMatch(/remove +zod\.js +[\d.]+ k?B/)
    expect(stdout).not.toContain('client.js')
  })

  test('--check fails on missing, edited and stale output', async () => {
    const root = createShopProject()
    const check = () => run(root, 'generate', '--check')
    expect((await check()).code).toBe(1)
    await run(root, 'generate')
    expect(await check()).toEqual({
      code: 0,
      stdout: 'api: generated/api is up to date\n',
      stderr: '',
    })

    appendFileSync(join(root, 'generated/api/client.js'), '// mine')
    writeFiles(root, { 'openapi.yaml': SHOP.replace('listOrders', 'getOrders') })
    expect(await check()).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/client\.js .* was edited\n.*index\.js/),
    })
    expect(readText(root, 'generated/api/client.js')).toContain('// mine')
  })
})

test('--watch recovers from an error in the spec, and exits on Ctrl+C', async () => {
  const root = createShopProject()
  const child = spawn(process.execPath, [CLI, 'generate', '--watch'], { cwd: root })
  onTestFinished(() => void child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const until = (test: () => boolean) => vi.waitUntil(test, { timeout: 30_000 })

  await until(() => output.includes('Watching'))
  writeFiles(root, { 'openapi.yaml': 'openapi: [' })
  await until(() => output.includes('[syntax]'))
  writeFiles(root, { 'openapi.yaml': SHOP.replace('listOrders', 'getOrders') })
  await until(() => readText(root, 'generated/api/index.d.ts').includes('getOrders'))
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})
