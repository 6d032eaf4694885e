import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { run } from '../support/commands.ts'
import { resetToClone } from '../support/install.ts'
import { runCli } from './support/cli.ts'
import { bundle, compile, expectToPass, listChecks } from './support/program.ts'
import { createApp, listEntries, readText, writeFiles } from './support/project.ts'
import { FOLDERS, unpackRelease } from './support/released.ts'

const COMMITTED = [FOLDERS.swr, FOLDERS.vue, FOLDERS.published]

const OWN_FILES = {
  'notes.md': 'Ask the backend team first.\n',
  'helpers.js': 'export const pageSize = 20\n',
  'runtime/patch.js': 'export const isPatched = true\n',
  'runtime/http/notes.md': 'A later release may want this folder too.\n',
  'runtime/own/deep.txt': 'Keep this.\n',
}

/** Other folders get none, so that one with nothing but generated files is covered too. */
const OWN_FILES_BY_PATH = Object.fromEntries(
  [FOLDERS.api, FOLDERS.swr].flatMap((folder) =>
    Object.entries(OWN_FILES).map(([path, content]) => [`${folder}/${path}`, content]),
  ),
)

/** Returns each file's text by its path, and null for a folder. */
function readFolder(folder: string): Record<string, string | null> {
  const read = (path: string) =>
    statSync(join(folder, path)).isFile() ? readText(folder, path).replaceAll('\r\n', '\n') : null
  return Object.fromEntries(listEntries(folder).map((path) => [path, read(path)]))
}

/** Git on Windows checks text files out so. */
function convertToCrlf(folder: string) {
  for (const [path, text] of Object.entries(readFolder(folder))) {
    if (text !== null) writeFileSync(join(folder, path), text.replaceAll('\n', '\r\n'))
  }
}

async function expectProgramToWork(root: string) {
  const checks = listChecks('src')
  expect(await compile(root, 7)).toBe('')
  await bundle(root, checks)
  await Promise.all(checks.map((check) => expectToPass(root, check)))
}

/** The same config and the same files of the user's, in folders that the release never wrote. */
let fresh: string

beforeAll(async () => {
  fresh = await createApp()
  const release = await unpackRelease()
  for (const file of ['openapi-hooks.config.ts', 'openapi.yaml', 'schema.graphql'])
    writeFiles(fresh, { [file]: readText(release, file) })
  expect(await runCli(fresh, 'generate')).toMatchObject({ code: 0 })
  writeFiles(fresh, OWN_FILES_BY_PATH)
})

// This keeps the program from being edited to fit a breaking change.
test('the program works on the folders as the release wrote them', async () => {
  await expectProgramToWork(await unpackRelease(await createApp()))
})

describe.each([
  { place: 'the working copy that has the old cache', isClone: false },
  { place: 'a clone with CRLF line ends', isClone: true },
])('an upgrade in $place', ({ isClone }) => {
  let root: string
  let upgrade: Awaited<ReturnType<typeof runCli>>

  beforeAll(async () => {
    root = await unpackRelease(await createApp())
    writeFiles(root, OWN_FILES_BY_PATH)
    if (isClone) {
      await resetToClone(root)
      for (const folder of COMMITTED) convertToCrlf(join(root, folder))
    }
    upgrade = await runCli(root, 'generate')
  })

  test('gives no error and no warning', () => {
    expect(upgrade).toMatchObject({ code: 0, stderr: '' })
    expect(upgrade.stdout).not.toMatch(/edited-output|file-in-the-way/)
  })

  test.each(Object.values(FOLDERS))('leaves %s as a fresh run would', (folder) => {
    const entries = listEntries(join(root, folder))
    const files = readFolder(join(root, folder))
    const isEmptyFolder = (path: string) =>
      files[path] === null && readdirSync(join(root, folder, path)).length === 0
    expect(entries.filter((path) => path.endsWith('.bak') || isEmptyFolder(path))).toEqual([])
    expect(entries).toEqual(listEntries(join(fresh, folder)))
    expect(files).toEqual(readFolder(join(fresh, folder)))
  })

  test("keeps the user's files", () => {
    for (const [path, content] of Object.entries(OWN_FILES_BY_PATH))
      expect(readText(root, path).replaceAll('\r\n', '\n'), path).toBe(content)
  })

  test("shows git the committed folders and the user's files, and nothing else", async () => {
    const list = async (...args: string[]) =>
      (await run(root, 'git', 'ls-files', '--exclude-standard', ...args))
        .split('\n')
        .filter(Boolean)
    const ignored = Object.values(FOLDERS).filter((folder) => !COMMITTED.includes(folder))
    expect(await list('--others', '--ignored', ...COMMITTED)).toEqual([])
    expect((await list('--cached', '--others', ...ignored)).sort()).toEqual(
      Object.keys(OWN_FILES)
        .map((path) => `${FOLDERS.api}/${path}`)
        .sort(),
    )
  })

  test('leaves nothing for `generate --check` to find', async () => {
    expect(await runCli(root, 'generate --check')).toMatchObject({ code: 0 })
  })

  test('leaves a program that compiles and runs', () => expectProgramToWork(root))
})

test("an edit made under the release is still known by the old manifest's hash", async () => {
  const root = await unpackRelease(await createApp())
  const folder = join(root, FOLDERS.react)
  const edited = `${readText(folder, 'index.js')}export const own = 1\n`
  writeFiles(folder, { 'index.js': edited })
  const { code, stderr } = await runCli(root, 'generate --name react')
  const backups = listEntries(folder).filter((path) => path.endsWith('.bak'))
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('edited-output') })
  expect(backups).toEqual([expect.stringMatching(/^index\.js\.edited-\w+\.bak$/)])
  expect(readText(folder, ...backups)).toBe(edited)
})
