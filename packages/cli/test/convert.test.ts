import { describe, expect, test } from 'vitest'
import { makeProject } from '../../core/test/support/folders.ts'
import { run } from './run.ts'

const SPEC = `openapi: 3.1.0
info: { title: Lamps, version: '1' }
paths:
  /lamps/{lamp_id}:
    put:
      operationId: updateLamp
      parameters:
        - { name: lamp_id, in: path, required: true, schema: { type: integer, format: int64 } }
        - { name: dry_run, in: query, schema: { type: boolean } }
      requestBody:
        content:
          application/json:
            schema:
              properties:
                lamp_shade: { properties: { shade_color: { enum: [red, blue] } } }
                maker_id: { type: integer, format: int32 }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: { properties: { lit_at: { type: string } } }
`

const APP = `import { updateLamp } from 'virtual:api'
const path = { lampId: 1n }
updateLamp({ path, body: { lampShade: { shadeColor: 'red' } } })
updateLamp({ path, body: { lampShade: { shadeColor: 'blue' } }, query: { dryRun: true } })
updateLamp({ path, body: { makerId: 1 } })
`

const CONVERT = { dates: true, int64: 'bigint', camelCase: true }

const createProject = (files: Record<string, string>, convert: object = CONVERT) =>
  makeProject({
    'openapi.yaml': SPEC,
    'openapi-hooks.config.mjs': `export default ${JSON.stringify({ input: 'openapi.yaml', convert })}`,
    'app.ts': APP,
    ...files,
  })

/** Returns each breaking change as its kind, its place and the lines that it affects. */
async function listBreaking(from: string, to: string, convert?: object) {
  const root = createProject({ 'new.yaml': SPEC.replaceAll(from, to) }, convert)
  const { stdout } = await run(root, 'diff', 'openapi.yaml', 'new.yaml', '--usage', '--json')
  const { breaking } = JSON.parse(stdout)
  return breaking.map(
    ({ kind, place, calls }: { kind: string; place: string; calls: { line: number }[] }) =>
      `${kind} ${place} ${calls.map(({ line }) => line)}`,
  )
}

const SHADE = 'body.lamp_shade.shade_color'
const TIME = ['type: string', 'type: string, format: date-time'] as const

describe.concurrent('diff --usage', () => {
  test.each([
    ['shade_color', 'tint', [`property-removed ${SHADE} 3,4`]],
    ['red, blue', 'red', [`enum-value-removed ${SHADE} 4`]],
    ['properties: { shade', 'required: [shade_color], properties: { shade', []],
    ['in: query', 'in: query, required: true', ['parameter-now-required query.dry_run 3,5']],
    ['dry_run', 'trial', ['parameter-removed query.dry_run 4']],
    ['lamp_id', 'lampId', []],
    ['{ shade_color', '{ shadeColor: {}, shade_color', [`property-renamed ${SHADE} 3,4`]],
    ['int32', 'int64', ['format-changed body.maker_id 5']],
    [...TIME, ['format-changed response 200.lit_at 3,4,5']],
  ])('%s becomes %s', async (from, to, expected) => {
    const breaking = await listBreaking(from, to)
    // A change that affects no call ends with a space.
    expect(breaking.filter((change: string) => !change.endsWith(' '))).toEqual(expected)
  })

  test("a new format is safe if the app's type stays", async () => {
    expect(await listBreaking(...TIME, { camelCase: true })).toEqual([])
    expect(await listBreaking('int32', 'int64', { camelCase: true })).toEqual([])
  })
})

test('usage reports a constant bigint, under the name that the app writes', async () => {
  const call = 'updateLamp({ path: { lampId: 9007199254740993n }, body: { makerId: -7n } })\n'
  const root = createProject({
    'app.ts': `import { updateLamp } from 'virtual:api'\n${call}${call}`,
  })
  expect(JSON.parse((await run(root, 'usage', '--json')).stdout).operations[0].constants).toEqual([
    { argument: 'path.lampId', value: '9007199254740993' },
    { argument: 'body.makerId', value: -7 },
  ])
})

test("inspect keeps the names of the wire, and adds the app's", async () => {
  const { stdout } = await run(createProject({}), 'inspect', '--json')
  expect(JSON.parse(stdout).operations[0].parameters[0]).toMatchObject({
    name: 'lamp_id',
    appName: 'lampId',
    schema: { kind: 'number', convert: { to: 'bigint' } },
  })
})
