import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { makeProject, writeFiles } from '../../core/test/support/folders.ts'
import { sendJson, startServer } from '../../core/test/support/server.ts'
import { run } from './run.ts'
import { createShopProject, SHOP } from './shop.ts'

const CHANGED = SHOP.replace('age: {', '"`[x](y)` @all": {')

describe.concurrent('diff', () => {
  test('a spec and its JSON, from a URL, do not differ', async () => {
    const server = await startServer((_, response) => sendJson(response, parse(SHOP)))
    expect(await run(createShopProject(), 'diff', `${server.url}/openapi.json`)).toEqual({
      code: 0,
      stdout: 'No changes.\n',
      stderr: '',
    })
  })

  test('prints text, and exits 1 only on a breaking change', async () => {
    const root = createShopProject({
      'new.yaml': CHANGED,
      'more.yaml': SHOP.replace('age: {', 'id: {}, age: {'),
    })
    const { code, stdout } = await run(root, 'diff', 'openapi.yaml', 'new.yaml')
    expect(code).toBe(1)
    expect(stdout).toMatch(
      /^Breaking\n {2}listPets \(GET \/pets\)\n {4}response 200\.items\[]\.age: was removed\n/,
    )
    expect(stdout).toContain('2 breaking changes, 2 safe.')
    expect((await run(root, 'diff', 'openapi.yaml', 'more.yaml')).code).toBe(0)
  })

  test('in Markdown, text from the spec cannot become markup', async () => {
    const { stdout } = await run(
      createShopProject({ 'new.yaml': CHANGED }),
      'diff',
      'openapi.yaml',
      'new.yaml',
      '--markdown',
    )
    expect(stdout).toContain('### Breaking\n\n- **`listPets (GET /pets)`**')
    expect(stdout).toContain('  - `` body.`[x](y)` @all: was added ``')
  })

  test('reads a git revision, with the files that it refers to', async () => {
    const spec = SHOP.replace(/ Status: .*/, ' Status: { $ref: ./parts/status.yaml }')
    const root = makeProject({
      'web/openapi.yaml': spec,
      'web/parts/status.yaml': 'enum: [open, sold]',
    })
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
      })
    git('init', '--quiet', '--initial-branch=main')
    git('add', '--all')
    git('commit', '--quiet', '--message=Start')
    writeFiles(root, { 'web/parts/status.yaml': 'enum: [open]' })

    for (const old of ['main:web/openapi.yaml', 'main:openapi.yaml', 'HEAD:./openapi.yaml']) {
      const { stdout } = await run(join(root, 'web'), 'diff', old, '--json')
      expect(JSON.parse(stdout)).toMatchObject({
        breaking: [{ kind: 'enum-value-removed', operation: 'listPets', place: 'query.status' }],
        safe: [],
      })
    }
    expect(await run(root, 'diff', 'mian:openapi.yaml')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no revision "mian"'),
    })
    expect((await run(root, 'diff', 'main:other.yaml')).stderr).toContain(
      'no file other.yaml in main',
    )
  })
})
