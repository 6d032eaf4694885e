import { expect, test } from 'vitest'
import { makeCaseProject } from './support/cases.ts'
import { compile } from './support/compile.ts'
import { generateIn } from './support/generate.ts'
import { sendJson, startServer } from './support/server.ts'

test('a spec becomes a typed operation that calls a server', async () => {
  const server = await startServer((_, response) => sendJson(response, { rungs: 3 }))
  const root = makeCaseProject('ref-parameters-responses-path-item')
  const { getLadder } = await (await generateIn(root, { baseUrl: server.url })).load()

  expect(await getLadder({ path: { ladder_id: 4 } })).toEqual({ rungs: 3 })
  expect(server.requests).toMatchObject([{ method: 'GET', url: '/ladders/4' }])

  const app = `
    import { useGetLadder } from 'virtual:api'
    const { data } = useGetLadder({ path: { ladder_id: 4 } }, { select: (ladder) => ladder.rungs })
    same<typeof data, number | undefined>(true)`
  expect(await compile(root, { 'app.ts': app }, 5)).toBe('')
  expect(await compile(root, { 'app.ts': app.replace('4', "'4'") }, 7)).toMatch(/^app\.ts/)
})
