import { expect, onTestFinished, test } from 'vitest'
import { HOOK_LIBRARIES, type HookLibrary } from '../../src/config/hook-libraries.ts'
import { generateFrom } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'

/** Generates with an edited copy of a real record, as if it were a new library's. */
async function listExportsWith(edit: (record: HookLibrary) => void) {
  const original = HOOK_LIBRARIES.react
  onTestFinished(() => void Object.assign(HOOK_LIBRARIES, { react: original }))
  HOOK_LIBRARIES.react = structuredClone(original)
  edit(HOOK_LIBRARIES.react)
  const { load } = await generateFrom(PETS_SPEC, { hooks: 'react' })
  return Object.keys(await load())
}

test("hooks are named with the record's prefix", async () => {
  const names = await listExportsWith((record) => Object.assign(record, { hookPrefix: 'inject' }))
  expect(names).toContain('injectGetPet')
  expect(names.filter((name) => name.startsWith('use'))).toEqual([])
})

test('a record may have an options factory for queries, and none for mutations', async () => {
  const names = await listExportsWith((record) => {
    record.package = '@tanstack/react-query'
    record.runtime.factories.queryOptions = 'hooks/tanstack/query-options'
  })
  expect(names).toEqual(expect.arrayContaining(['getPetOptions', 'useCreatePet']))
  expect(names).not.toContain('createPetOptions')
})
