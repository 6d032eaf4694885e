import type { WorkerOptions } from 'node:worker_threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { makeProject, writeFiles } from '../support/folders.ts'

const HEAVY_PACKAGES = ['js-yaml', 'yaml', 'jsonc-parser', 'typescript', 'openapi-typescript']

const specWith = (petProperty: string) => `
openapi: 3.1.0
info: { title: Test, version: '1' }
paths:
  /owner:
    get:
      operationId: getOwner
      parameters: [{ name: expand, in: query, schema: { type: boolean } }]
      responses:
        200:
          description: ok
          content: { application/json: { schema: { $ref: '#/components/schemas/Owner' } } }
components:
  schemas:
    Owner: { properties: { pet: { $ref: '#/components/schemas/Pet' } } }
    Pet: { properties: { ${petProperty}: { type: string } } }
    Shop: { properties: { street: { type: string } } }
`

/** Loads the generator anew, as a process would, and records the costly things that it does. */
async function start(root: string) {
  const work = { loaded: [] as string[], workers: 0, printed: [] as string[] }
  const cleanups: (() => unknown)[] = []
  onTestFinished(async () => void (await Promise.all(cleanups.map((cleanup) => cleanup()))))

  vi.resetModules()
  for (const name of HEAVY_PACKAGES) {
    vi.doMock(name, (importOriginal) => {
      work.loaded.push(name)
      return importOriginal()
    })
  }
  vi.doMock('node:worker_threads', async (importOriginal) => {
    const threads = await importOriginal<typeof import('node:worker_threads')>()
    class Worker extends threads.Worker {
      constructor(file: string, options: WorkerOptions) {
        super(file, options)
        work.workers++
        cleanups.push(() => this.terminate())
      }

      override postMessage(shapes: string[]) {
        work.printed.push(...shapes)
        super.postMessage(shapes)
      }
    }
    return { ...threads, Worker }
  })

  const { Project } = await import('../../src/generator/project.ts')
  const { loadConfig } = await import('../../src/options/config-file.ts')
  return { work, project: new Project((await loadConfig(undefined, root)).apis) }
}

test('a run with nothing changed loads no parser and no TypeScript, and starts no worker', async () => {
  const root = makeProject({ 'openapi.yaml': specWith('name') })
  const first = await start(root)
  const results = await first.project.generate()
  expect(first.work).toMatchObject({ loaded: ['js-yaml'], workers: 1 })

  const second = await start(root)
  expect(await second.project.generate()).toEqual(results)
  expect(second.work).toEqual({ loaded: [], workers: 0, printed: [] })
})

test('an edit of one schema prints only that one again', async () => {
  const root = makeProject({ 'openapi.yaml': specWith('name') })
  const { project, work } = await start(root)
  await project.generate()
  expect(work.printed.splice(0)).toContainEqual(expect.stringContaining('street'))

  writeFiles(root, { 'openapi.yaml': specWith('nickname') })
  const [{ files }] = await project.generate()
  expect(work.printed).toEqual([expect.stringContaining('nickname')])
  const types = files.find(({ path }) => path === 'index.d.ts')?.content
  expect(types).toMatch(/nickname\?: string.*street\?: string/s)
})
