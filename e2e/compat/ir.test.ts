import { beforeAll, expect, test } from 'vitest'
import { readReport, runCli } from './support/cli.ts'
import { createApp, readText } from './support/project.ts'
import { FOLDERS, unpackRelease } from './support/released.ts'

let root: string
let release: string

/** The config's emitter writes the IR to this file, so the archive has the release's own. */
const readIr = (project: string, api: keyof typeof FOLDERS) =>
  JSON.parse(readText(project, FOLDERS[api], 'ir.json'))

/** Why an operation is taken to paginate is prose, and may be reworded. */
function readReleasedIr(api: keyof typeof FOLDERS) {
  const ir = readIr(release, api)
  for (const { pagination } of ir.operations) {
    if (pagination) pagination.reason = expect.any(String)
  }
  return ir
}

beforeAll(async () => {
  release = await unpackRelease()
  root = await createApp()
  expect(await runCli(root, 'generate')).toMatchObject({ code: 0 })
})

// `toMatchObject` lets an object at any depth gain fields.
test.each(['plain', 'toys'] as const)('an emitter gets the released IR of %s', (api) => {
  expect(readIr(root, api)).toMatchObject(readReleasedIr(api))
})

test.each(['plain', 'toys'] as const)('`inspect` prints the released IR of %s', async (api) => {
  const { code, report } = await readReport(root, `inspect --name ${api}`)
  expect(code).toBe(0)
  expect(report).toMatchObject(readReleasedIr(api))
})
