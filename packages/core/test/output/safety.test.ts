import { execFileSync } from 'node:child_process'
import { appendFileSync, existsSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/folders.ts'
import { expectErrors, generateIn } from '../support/generate.ts'
import { openProject, readFolder, readStamps, readText, specWith } from '../support/project.ts'

function createProject(outputFiles: Record<string, string> = {}) {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  const output = join(root, 'generated/api')
  writeFiles(output, outputFiles)
  return { root, output }
}

const readBackups = (output: string) =>
  Object.entries(readFolder(output)).flatMap(([path, text]) => (path.endsWith('.bak') ? text : []))

function listFilesSeenByGit(output: string) {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: output, encoding: 'utf8' })
  git('init', '--quiet')
  return git('ls-files', '--others', '--exclude-per-directory=.gitignore').match(/.+/g) ?? []
}

test('a change to an operation touches only the files that it changes', async () => {
  const { root, output } = createProject()
  await generateIn(root)
  const before = readStamps(output)
  writeFiles(root, { 'openapi.json': specWith('getB') })
  await generateIn(root)
  const touched = Object.entries(readStamps(output)).filter(
    ([path, stamp]) => before[path] !== stamp,
  )
  expect(touched.map(([path]) => path)).toEqual(['.openapi-hooks.json', 'index.d.ts', 'index.js'])
})

describe('an edited file', () => {
  test.each(['index.js', 'index.d.ts', '.gitignore'])('%s is backed up', async (path) => {
    const { root, output } = createProject()
    await generateIn(root)
    const original = readText(output, path)
    appendFileSync(join(output, path), 'my edit\n')

    const { project, log } = openProject(root)
    const [{ warnings }] = await project.generate()
    expect(readText(output, path)).toBe(original)
    expect(readBackups(output)).toEqual([`${original}my edit\n`])
    expect(warnings).toMatchObject([{ code: 'edited-output' }])
    expect(log.warn).toEqual([expect.stringContaining(`${path}.edited-`)])
    expect((await generateIn(root)).warnings).toEqual([])
  })

  test('is kept each time, also when it is no longer generated', async () => {
    const { root, output } = createProject()
    await generateIn(root)
    writeFiles(output, { 'runtime/hooks/react-query/query.js': 'first' })
    await generateIn(root)
    writeFiles(output, { 'runtime/hooks/react-query/query.js': 'second' })
    await generateIn(root, { hooks: false })
    expect(readBackups(output).sort()).toEqual(['first', 'second'])
    expect(existsSync(join(output, 'runtime/hooks/react-query/query.js'))).toBe(false)
  })

  test('is not one that git checked out with CRLF', async () => {
    const { root, output } = createProject()
    const { files } = await generateIn(root)
    for (const [path, text] of Object.entries(readFolder(output))) {
      writeFiles(output, { [path]: text.replaceAll('\n', '\r\n') })
    }
    const stamps = readStamps(output)
    expect(await generateIn(root)).toMatchObject({ files, warnings: [] })
    expect(await generateIn(root, { transform: () => {} })).toMatchObject({ warnings: [] })
    expect(readStamps(output)).toEqual(stamps)
  })
})

describe("the user's own files", () => {
  test.each(['index.js', 'index.d.ts', 'package.json', 'runtime/http/client.js'])(
    'stop the run before anything is written, when %s is one',
    async (path) => {
      const { root, output } = createProject({ [path]: 'mine' })
      expect(await expectErrors(generateIn(root))).toMatchObject([
        { code: 'file-in-the-way', message: expect.stringContaining(path) },
      ])
      expect(readFolder(output)).toEqual({ [path]: 'mine' })
    },
  )

  test('are all that git sees, even after an edit was backed up', async () => {
    const { root, output } = createProject({ 'lib/index.js': '', 'runtime/mine.js': '' })
    await generateIn(root)
    writeFiles(output, { 'client.js': 'edited' })
    await generateIn(root)
    expect(listFilesSeenByGit(output)).toEqual(['lib/index.js', 'runtime/mine.js'])
  })

  test.each([
    ['was there first', false],
    ['has replaced the generated one', true],
  ])('include a .gitignore that %s', async (_, isGeneratedFirst) => {
    const { root, output } = createProject()
    if (isGeneratedFirst) await generateIn(root)
    writeFiles(output, { '.gitignore': '*.log\n' })
    expect((await generateIn(root)).warnings).toMatchObject([{ code: 'file-in-the-way' }])
    expect((await generateIn(root, { gitignore: false })).warnings).toEqual([])
    expect(readText(output, '.gitignore')).toBe('*.log\n')
  })
})

test('`gitignore: false` removes the generated .gitignore, so git sees every file', async () => {
  const { root, output } = createProject()
  await generateIn(root)
  const { files } = await generateIn(root, { gitignore: false })
  const paths = ['.openapi-hooks.json', ...files.map(({ path }) => path)]
  expect(listFilesSeenByGit(output).sort()).toEqual(paths.sort())
})

test('an old lock is taken over, even if its process id is in use again', async () => {
  const { root, output } = createProject({ '.openapi-hooks.lock': String(process.pid) })
  utimesSync(join(output, '.openapi-hooks.lock'), 1000, 1000)
  await generateIn(root)
  expect(readFolder(output)).not.toHaveProperty(['.openapi-hooks.lock'])
})

test('an output that is a file is an error with a fix', async () => {
  const { root } = createProject()
  expect(await expectErrors(generateIn(root, { output: 'openapi.json' }))).toMatchObject([
    { code: 'unwritable', fix: expect.stringContaining('`output`') },
  ])
})
