import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listCases, makeCaseProject } from '../support/cases.ts'
import { generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { type TypeRow, testTypes } from '../support/type-table.ts'

/** Type assertions for each case's `right` field, in addition to its `accepts` and `rejects`. */
const EXPECTED: Record<string, TypeRow> = {
  'additional-properties-beside-properties': {
    equals: { "Tally['caption']": 'string', "Tally['sealed']": 'boolean | undefined' },
  },
  'circular-discriminator-allof': {
    equals: {
      Vessel: 'api.Barge | api.Skiff',
      Barge: "{ kind: 'barge'; label: string; tons: number }",
      Skiff: "{ kind: 'skiff'; label: string; oars: number }",
    },
    code: "(vessel: api.Vessel): number => (vessel.kind === 'barge' ? vessel.tons : vessel.oars)",
  },
  'comment-terminator-in-description': { equals: { "Timer['media']": "'*/*'" } },
  'default-is-not-required': {
    equals: { KettleDraft: '{ label: string; litres?: number; whistles?: boolean }' },
    code: "api.createKettle({ body: { label: 'a' } })",
  },
  'duplicate-and-missing-operation-ids': {
    code: '[api.listAll(), api.listAll2(), api.getSails(), api.getSailsById({ path: { id: 1 } })]',
    warns: [/GET \/knots and GET \/ropes/],
  },
  'enum-odd-values': { equals: { Step: '-1 | 0 | 1 | 1.5' } },
  'nullable-30-allof-ref': {
    equals: { Locker: "{ tint: 'amber' | 'teal' | null; note?: string | null }" },
  },
  'readonly-writeonly-nested': {
    accepts: {
      "CreateCabinetInput['body']": ["{ lock: { label: 'a', code: '12' } }"],
      CreateCabinetData: ["{ lock: { serial: 1, label: 'a' } }"],
    },
    rejects: {
      "CreateCabinetInput['body']": ["{ lock: { label: 'a' } }"],
      CreateCabinetData: ["{ lock: { label: 'a' } }"],
    },
  },
  'reserved-word-names': {
    code: "[api.delete_({ path: { class: 'a' }, query: { default: true } }), api.import_(), api._2ndPass()]",
  },
  'schema-names-differ-by-case': {
    equals: { SeedTray: 'string', seedTray: 'number', seed_tray: 'boolean' },
  },
  'schema-shadows-globals': {
    accepts: { "UploadScanInput['body']": ["{ scan: new File([], 'a') }", '{ scan: new Blob() }'] },
    rejects: { "UploadScanInput['body']": ['{ scan: { shelf: 1 } }'] },
    equals: {
      UploadScanData: '{ shelf: number }',
      "Record['counts']": '{ [key: string]: number }',
    },
  },
  'yaml-unquoted-dates': {
    equals: { Edition: "'2031-03-04' | '2032-05-06'", Toggle: "'on' | 'off' | 'NO'" },
  },
}

const toSource = (values: Record<string, unknown[]> = {}) =>
  Object.fromEntries(
    Object.entries(values).map(([type, list]) => [type, list.map((item) => JSON.stringify(item))]),
  )

const cases = listCases('types')

testTypes(
  Object.fromEntries(
    cases.map(({ name, accepts, rejects }): [string, TypeRow] => [
      name,
      {
        ...EXPECTED[name],
        file: join(makeCaseProject(name), 'openapi.yaml'),
        options: { hooks: 'react-query' },
        accepts: { ...toSource(accepts), ...EXPECTED[name]?.accepts },
        rejects: { ...toSource(rejects), ...EXPECTED[name]?.rejects },
      },
    ]),
  ),
)

const generateCase = (name: string, baseUrl?: string) =>
  generateIn(makeCaseProject(name), { baseUrl })

test('a comment terminator is escaped in every comment', async () => {
  const types = (await generateCase('comment-terminator-in-description')).read('index.d.ts')
  for (const text of ['timers/*\\/current', '**\\/daily', 'jobs/*\\/timers', '*\\/5', '*\\/2']) {
    expect(types).toContain(text)
  }
})

test('operations that share an id, or have none, get keys of their own', async () => {
  const api = await (await generateCase('duplicate-and-missing-operation-ids')).load()
  const operations = [api.listAll, api.listAll2, api.getSails, api.getSailsById]
  expect(new Set(operations.map((operation) => JSON.stringify(operation.key()))).size).toBe(4)
  expect([api.listAll.url(), api.listAll2.url()]).toEqual(['/knots', '/ropes'])
})

test('the const object of an enum holds each odd value exactly', async () => {
  const { Mark, Step } = await (await generateCase('enum-odd-values')).load()
  const { accepts } = cases.find(({ name }) => name === 'enum-odd-values')
  expect(Object.values(Mark)).toEqual(accepts.Mark)
  expect(Object.values(Step).sort()).toEqual(accepts.Step)
})

test('a renamed operation keeps its wire names', async () => {
  const server = await startServer()
  const api = await (await generateCase('reserved-word-names', server.url)).load()
  await api.delete_({ path: { class: 'a' }, query: { default: true } })
  expect(server.requests).toMatchObject([{ method: 'DELETE', url: '/bins/a?default=true' }])
})

test('an unquoted date stays a string in an example', async () => {
  const types = (await generateCase('yaml-unquoted-dates')).read('index.d.ts')
  expect(types).toContain('@example "2031-03-04"')
})
