import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hashIgnoringLineEndings } from '../../src/output/disk.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { expectErrors, generateIn } from '../support/generate.ts'
import { readFolder, readText, specWith } from '../support/project.ts'

const MANIFEST = '.openapi-hooks.json'

function createProject() {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  return { root, output: join(root, 'generated/api') }
}

// Users commit such folders, so never regenerate this fixture with newer code.
test('a folder with a version 1 manifest is taken over', async () => {
  const { root, output } = createProject()
  cpSync(new URL('fixtures/version-1', import.meta.url), output, { recursive: true })
  expect((await generateIn(root)).warnings).toEqual([])

  const fresh = await generateIn(createProject().root)
  expect(readFolder(output)).toEqual({ ...readFolder(fresh.output), 'notes.txt': 'Not listed.\n' })
})

test('the manifest lists every other file with its hash', async () => {
  const { output } = await generateIn(createProject().root)
  const { [MANIFEST]: manifest, ...others } = readFolder(output)
  const hashes = Object.entries(others).map(([path, text]) => [path, hashIgnoringLineEndings(text)])
  expect(JSON.parse(manifest)).toEqual({ version: 1, files: Object.fromEntries(hashes) })
})

test('a manifest of a later version stops the run', async () => {
  const { root, output } = createProject()
  writeFiles(output, { [MANIFEST]: { version: 2, entries: [] } })
  expect(await expectErrors(generateIn(root))).toMatchObject([
    { message: expect.stringContaining('newer version') },
  ])
  expect(Object.keys(readFolder(output))).toEqual([MANIFEST])
})

test.each(['<<<<<<< HEAD\n{', 'null', '{"version":1,"files":[]}'])(
  'a manifest that reads %j is recreated',
  async (text) => {
    const { root, output } = createProject()
    await generateIn(root)
    const intact = readFolder(output)
    writeFiles(output, { [MANIFEST]: text })
    expect((await generateIn(root)).warnings).toEqual([])
    expect(readFolder(output)).toEqual(intact)
  },
)

test('with the manifest lost, nothing is deleted, and what is replaced is backed up', async () => {
  const { root, output } = createProject()
  await generateIn(root)
  const before = readFolder(output)
  rmSync(join(output, MANIFEST))
  await generateIn(root, { hooks: false })

  expect(readText(output, 'index.js')).not.toContain('useGetA')
  expect(Object.values(readFolder(output))).toContain(before['index.js'])
  expect(readText(output, 'runtime/hooks/react-query/query.js')).toBe(
    before['runtime/hooks/react-query/query.js'],
  )
})

test('a manifest cannot cause a file outside its folder to be deleted', async () => {
  const { root, output } = createProject()
  const victim = join(root, 'src-file.txt')
  const paths = ['../../src-file.txt', 'runtime/../../../src-file.txt', victim, 'link/src-file.txt']
  const files = Object.fromEntries(paths.map((path) => [path, hashIgnoringLineEndings('mine')]))
  writeFiles(root, { 'src-file.txt': 'mine' })
  writeFiles(output, { [MANIFEST]: { version: 1, files } })
  symlinkSync(root, join(output, 'link'))

  expect((await generateIn(root)).warnings).toEqual([])
  expect(readText(victim)).toBe('mine')
  expect(readText(output, MANIFEST)).not.toContain('src-file')
})

test('a folder that has taken the place of a listed file is left alone', async () => {
  const { root, output } = createProject()
  writeFiles(output, { [MANIFEST]: { version: 1, files: { old: '0' } }, 'old/mine.txt': '' })
  await generateIn(root)
  expect(existsSync(join(output, 'old/mine.txt'))).toBe(true)
})
