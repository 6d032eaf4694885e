import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { buildIr } from '../support/ir.ts'
import { INTEGER, pathsOf, serve } from '../support/wire.ts'
import { createItems, createListOperation, ITEMS, servePages } from './support.ts'

const listPets = createListOperation({ page: INTEGER, limit: INTEGER }, ITEMS)

test('the sample that reads every page runs', async () => {
  const { server, ...project } = await serve({ paths: pathsOf('get', { listPets }) })
  const { fetchAllPets } = await readSamples(['pagination'], project).run()
  const pets = createItems(101)
  servePages(server, pets.slice(0, 100), pets.slice(100))
  expect(await fetchAllPets(new AbortController().signal)).toEqual(pets)
})

test('the sample of API-wide settings applies', async () => {
  const page = readFileSync(new URL('../../../../docs/pagination.md', import.meta.url), 'utf8')
  const [, sample = ''] = /^## Settings for the whole API.*?```js\n(.*?)```/ms.exec(page) ?? []
  const options = new Function(sample.replace('export default', 'return'))()
  const paths = pathsOf('get', { listPets, listVets: createListOperation({ p: INTEGER }, ITEMS) })
  const { api } = await buildIr({ paths }, options)
  expect(api.operations.map(({ pagination }) => pagination)).toMatchObject([
    { param: 'page', end: 'empty' },
    { param: 'p', end: 'empty' },
  ])
})
