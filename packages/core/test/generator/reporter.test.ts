import { expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { openProject, specWith } from '../support/project.ts'

/** What one project logs while its spec goes through these versions. */
async function logOf(...specs: (string | object)[]) {
  const root = makeProject()
  const { project, log } = openProject(root)
  for (const spec of specs) {
    writeFiles(root, { 'openapi.json': spec })
    await project.generate()
  }
  return log
}

test('the first run says how many operations are where, and an unchanged one nothing', async () => {
  const { info } = await logOf(specWith('getA'), specWith('getA'))
  expect(info).toEqual([expect.stringMatching(/^api: 1 operation in .*generated.api$/)])
})

test('a regeneration is one line that names what was added, changed and removed', async () => {
  const after = specWith('getA', 'getB', 'getD').replace('/getB', '/moved')
  const { info } = await logOf(specWith('getA', 'getB', 'getC'), after, `${after}\n`)
  expect(info.slice(1)).toEqual([
    'api: added getD; changed getB; removed getC',
    'api: no operation changed',
  ])
})

test('a long list is cut short', async () => {
  const { info } = await logOf(specWith('a'), specWith('a', 'b', 'c', 'd', 'e', 'f'))
  expect(info[1]).toBe('api: added b, c, d and 2 more')
})

test('a change to a schema counts for the operations that reach it', async () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
  const giving = (operationId: string, schema: object) => ({
    get: { operationId, responses: { 200: { content: { 'application/json': { schema } } } } },
  })
  const spec = (type: string) =>
    createDocument({
      paths: { '/mugs': giving('listMugs', ref('Mugs')), '/lid': giving('getLid', ref('Lid')) },
      components: {
        schemas: { Mug: { type }, Mugs: { type: 'array', items: ref('Mug') }, Lid: {} },
      },
    })
  expect((await logOf(spec('string'), spec('number'))).info[1]).toBe('api: changed listMugs')
})

test('changes are known also when the first run came from the cache', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  await generateIn(root)
  const { project, log } = openProject(root)
  await project.generate()
  writeFiles(root, { 'openapi.json': specWith('getA', 'getB') })
  await project.generate()
  expect(log.info).toEqual(['api: added getB'])
})

test('a warning is shown once for as long as it holds', async () => {
  const loose = (...names: string[]) => specWith('getA', ...names).replace('/getA', '/a/{id}')
  const { warn } = await logOf(loose(), loose('getB'), specWith('getA'), loose())
  expect(warn).toEqual(Array(2).fill(expect.stringContaining('[path-parameter]')))
})
