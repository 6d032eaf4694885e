import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { writeOutput } from '../../src/output/index.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { readFolder, readText, specWith } from '../support/project.ts'

const SCRIPT = fileURLToPath(new URL('../support/writer-process.js', import.meta.url))

/**
 * Forks a writer that loads its code and then waits, so that several can start at the same moment.
 */
async function prepareProcess(cwd: string, job: object) {
  const child = fork(SCRIPT, [JSON.stringify(job)], { cwd, execArgv: [] })
  onTestFinished(() => void child.kill())
  await once(child, 'message')
  return async () => {
    let warnings: unknown
    child.on('message', (message) => (warnings = message)).send('go')
    const [code, signal] = await once(child, 'close')
    return { code, signal, warnings }
  }
}

async function runTogether(cwd: string, ...jobs: object[]) {
  const starters = await Promise.all(jobs.map((job) => prepareProcess(cwd, job)))
  return Promise.all(starters.map((start) => start()))
}

const SUCCESS = { code: 0, signal: null, warnings: [] }

const createRunOutput = (version: string, ...paths: string[]) => ({
  files: paths.map((path) => ({ path, content: `${path} of version ${version}\n` })),
  gitignore: false,
})

async function getContentsAfter(output: ReturnType<typeof createRunOutput>) {
  const folder = join(makeProject(), 'out')
  await writeOutput(folder, output)
  return readFolder(folder)
}

test('two processes that generate at once both succeed, and leave a complete folder', async () => {
  const files = { 'openapi.json': specWith('getA', 'getB') }
  const root = makeProject(files)
  const job = { folder: join(root, 'out'), options: {} }
  expect(await runTogether(root, job, job)).toEqual([SUCCESS, SUCCESS])
  expect(readFolder(job.folder)).toEqual(readFolder((await generateIn(makeProject(files))).output))
})

test("processes that disagree never take each other's files for edits", async () => {
  const root = makeProject()
  const folder = join(root, 'out')
  const createRounds = (name: string) =>
    Array.from({ length: 100 }, (_, round) =>
      createRunOutput(name + round, 'a.js', 'b.js', `${name}.js`),
    )
  const [ours, theirs] = [createRounds('ours'), createRounds('theirs')]
  const results = await runTogether(root, { folder, outputs: ours }, { folder, outputs: theirs })
  expect(results).toEqual([SUCCESS, SUCCESS])
  const validResults = [await getContentsAfter(ours[99]), await getContentsAfter(theirs[99])]
  expect(validResults).toContainEqual(readFolder(folder))
})

test('a kill at any step of a write leaves no partial file, and the next run repairs the folder', async () => {
  const before = createRunOutput('1', 'kept.js', 'dropped.js')
  const killed = createRunOutput('2', 'kept.js', 'added.js')
  const next = createRunOutput('3', 'kept.js')
  const expected = await getContentsAfter(next)

  for (let killAt = 1; ; killAt++) {
    const root = makeProject()
    const folder = join(root, 'out')
    await writeOutput(folder, before)
    const [{ signal }] = await runTogether(root, { folder, outputs: [killed], killAt })
    expect(readText(folder, 'kept.js')).toMatch(/^kept.js of version [12]\n$/)
    expect((await writeOutput(folder, next)).editWarnings).toEqual([])
    expect(readFolder(folder)).toEqual(expected)
    if (signal !== 'SIGKILL') return expect(killAt).toBeGreaterThan(8)
  }
})

test('a generation that is killed does not leave a cache entry that trusts the folder', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  const { output } = await generateIn(root)
  const expected = readFolder(output)

  writeFiles(root, { 'openapi.json': specWith('getB') })
  const [{ signal }] = await runTogether(root, { folder: output, options: {}, killAt: 6 })
  expect(signal).toBe('SIGKILL')
  expect(readText(output, 'index.js')).toContain('getB')
  expect(readText(output, 'index.d.ts')).toContain('getA')

  writeFiles(root, { 'openapi.json': specWith('getA') })
  expect((await generateIn(root)).warnings).toEqual([])
  expect(readFolder(output)).toEqual(expected)
})
