import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { createPaths } from '../support/ir.ts'

const paths = createPaths({
  'GET /old': { operationId: 'old', deprecated: true },
  'GET /current': { operationId: 'current', deprecated: false },
  'GET /internal': { operationId: 'internal', tags: ['internal'] },
})

test.each([
  [{ deprecated: true }, ['current', 'internal']],
  [{ deprecated: true, tags: 'internal' }, ['current']],
  [{ deprecated: false }, ['current', 'internal', 'old']],
])('exclude: %o', async (exclude, names) => {
  const { load, warnings } = await generateFrom({ paths }, { exclude, hooks: false })
  expect(Object.keys(await load()).sort()).toEqual(names)
  expect(warnings).toEqual([])
})
