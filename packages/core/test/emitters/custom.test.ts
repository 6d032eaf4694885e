import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { resolveConfig } from '../../src/config/resolve.ts'
import type { Emitter } from '../../src/model/emitter.ts'
import { Project } from '../../src/plugin/project.ts'
import { compile } from '../support/compile.ts'
import { readSamples } from '../support/doc-samples.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { expectErrors, generateFrom, generateIn } from '../support/generate.ts'
import { PETS_SPEC, REX } from '../support/pets.ts'
import { sendJson, startServer } from '../support/server.ts'

const createEmitter = (path: string, content = ''): Emitter => ({
  name: 'mine',
  emit: () => [{ path, content }],
})

test("the docs' emitter types an axios instance", async () => {
  const page = readFileSync(new URL('../../../../docs/emitters.md', import.meta.url), 'utf8')
  const [emitter = '', usage = ''] = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(
    ([, code]) => code,
  )
  const first = await generateFrom(PETS_SPEC)
  writeFiles(first.root, { 'emitter.mjs': (await transform(emitter, { loader: 'ts' })).code })
  const { axiosTypes } = await first.load('../../emitter.mjs')

  const project = await generateIn(first.root, { emitters: [axiosTypes] })
  const misuse = `${usage}
    declare const http: TypedAxios
    http.request({ method: 'GET', url: '/pets', params: { limit: 1 } })
    // @ts-expect-error
    http.request({ method: 'POST', url: '/pets', data: { name: 1 } })
    // @ts-expect-error
    http.request({ method: 'GET', url: '/kites' })`
  expect(await compile(project.root, { 'use.ts': misuse })).toBe('')
  const server = await startServer((_, response) => sendJson(response, REX))
  expect(await (await readSamples(['emitters'], project).run()).nameOf(7, server.url)).toBe('Rex')
})

test('custom files are importable, regenerated on each run, and removed with their emitter', async () => {
  class Counter {
    name = 'counter'
    #runs = 0
    async emit(api: { operations: unknown[] }) {
      const content = `export const counts = [${api.operations.length}, ${++this.#runs}]`
      api.operations.length = 0
      return [
        { path: 'extra/counts.js', content },
        { path: 'notes.json', content: '{}' },
      ]
    }
  }
  const options = { emitters: [new Counter()] }
  const { root, output } = await generateFrom(PETS_SPEC, options)
  const { load, read } = await generateIn(root, options)
  expect((await load('extra/counts.js')).counts).toEqual([5, 2])
  expect([read('notes.json'), read('index.d.ts').includes('getPet')]).toEqual(['{}', true])
  expect(new Project(resolveConfig(options, root)).resolve('virtual:api/extra/counts')).toBe(
    join(output, 'extra/counts.js'),
  )
  await generateIn(root)
  expect(readdirSync(output, { recursive: true }).join()).not.toMatch(/counts|notes/)
})

test.each([
  '../out.js',
  '/out.js',
  'a/../../out.js',
  '..\\out.js',
  'C:out.js',
  '.gitignore',
  'a/',
  '',
  'Index.js',
  'zod.ts',
  'runtime/a.js',
  'package.json',
  'index.js/a',
])('the path %j is rejected', async (path) => {
  expect(
    await expectErrors(generateFrom(PETS_SPEC, { emitters: [createEmitter(path)] })),
  ).toMatchObject([{ code: 'emitter-failed', message: expect.stringContaining('"mine"') }])
})

test('a symlink cannot lead a file out of the output folder', async () => {
  const [{ root, output }, outside] = [await generateFrom(PETS_SPEC), makeProject()]
  symlinkSync(outside, join(output, 'linked'))
  expect(
    await expectErrors(generateIn(root, { emitters: [createEmitter('linked/a/b.js')] })),
  ).toMatchObject([{ code: 'file-in-the-way' }])
  expect(readdirSync(outside)).toEqual(['node_modules'])
})

test('an emitter that throws is named in the error, and the previous output is kept', async () => {
  const { root, output } = await generateFrom(PETS_SPEC, {
    emitters: [createEmitter('a.txt', 'good')],
  })
  const broken = { name: 'broken', emit: () => Promise.reject(new Error('oops')) }
  expect(
    await expectErrors(generateIn(root, { emitters: [createEmitter('a.txt', 'new'), broken] })),
  ).toMatchObject([{ message: 'The emitter "broken" threw: oops' }])
  expect(readFileSync(join(output, 'a.txt'), 'utf8')).toBe('good')
})
