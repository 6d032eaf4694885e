import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, beforeEach, expect, inject, test } from 'vitest'
import { startServer } from '../packages/core/test/support/server.ts'
import { writeDocFiles } from './native/docs.ts'
import { run } from './support/commands.ts'
import { installProject } from './support/install.ts'

const SCAFFOLDER = 'create-next-app@16.4.3'
const ENVIRONMENTS = ['node', 'jsdom', 'jest-fixed-jsdom']

const RESPONSES: Record<string, [type: string, body: string]> = {
  '/kites': ['application/json', '[{ "id": 1, "name": "凧" }]'],
  '/motto': ['application/json', '"Volé"'],
  '/gusts': ['text/event-stream', 'data: é\n\n'],
}

const server = await startServer(({ url, body: sent }, response) => {
  const [type, body] = RESPONSES[url] ?? ['text/plain', sent]
  const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' }
  response.writeHead(200, { 'content-type': type, ...cors }).end(body)
})

let root: string

beforeAll(async () => {
  root = await installProject('jest', 'pnpm')
  // This adds Next's own template, and keeps the project's `next.config.ts`.
  const [{ filename }] = JSON.parse(
    await run(root, 'npm', 'pack', '--json', '--silent', SCAFFOLDER),
  )
  const template = ['--strip-components=5', '--skip-old-files', 'package/dist/templates/app/ts']
  await run(root, 'tar', '-xzf', filename, ...template)
  cpSync(new URL('projects/expo/openapi.yaml', import.meta.url), join(root, 'openapi.yaml'))
  writeDocFiles(root, 'testing', 'Write a test')
  for (const name of ENVIRONMENTS) {
    const code = readFileSync(join(root, 'calls.js'), 'utf8')
    writeFileSync(join(root, `${name}.test.js`), `/** @jest-environment ${name} */\n${code}`)
  }
})

beforeEach(() => rmSync(join(root, 'generated'), { recursive: true, force: true }))

const jest = () =>
  run(root, 'env', `API_URL=${server.url}`, `TMPDIR=${inject('scratch')}`, 'jest', '--runInBand')

test('the recipe for next/jest generates, and passes in each environment', async () => {
  writeDocFiles(root, 'testing', 'Jest in a Next.js app')
  expect(await jest()).toMatch(/Tests: +8 passed, 8 total/)
})

test('the recipe for ts-jest passes in each environment', async () => {
  writeDocFiles(root, 'testing', 'Jest with ts-jest')
  await run(root, 'openapi-hooks', 'generate')
  expect(await jest()).toMatch(/Tests: +8 passed, 8 total/)
})

test('the recipe for Vitest generates and passes', async () => {
  writeDocFiles(root, 'testing', 'Vitest')
  expect(await run(root, 'vitest', 'run', 'kites')).toMatch(/Tests +2 passed/)
})
