import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { run } from '../../support/commands.ts'

const TSC = join(import.meta.dirname, '../node_modules/typescript-7/bin/tsc')

// The other tests show what arrives, and this one that the generated types promised it.
test("the backend's tests and its recipe compile against the generated types", async () => {
  expect(await run(inject('root'), process.execPath, TSC, '--pretty', 'false')).toBe('')
})
