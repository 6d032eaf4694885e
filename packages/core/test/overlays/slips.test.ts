import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { expectErrors, generateIn } from '../support/generate.ts'
import { createOverlay, overlays } from './support.ts'

const SPEC = `openapi: 3.1.0
paths: { /: { get: {} } }
components:
  schemas:
    A: &codes { type: string, enum: [00, 01] }
    B: *codes`

function generateWith(actions: string) {
  const root = makeProject({ 'openapi.yaml': SPEC, 'fixes.yaml': createOverlay(actions) })
  return generateIn(root, { overlays })
}

test('a value that an overlay copies or moves keeps its spelling', async () => {
  const { read } = await generateWith(`
- { target: "$.components.schemas.A.enum[0]", remove: true }
- { target: $.components.schemas, update: { A: { enum: [02] }, C: { type: string, enum: [03] } } }`)
  expect(read('index.d.ts').match(/type [ABC] = .*/g)).toEqual([
    "type A = '01' | '02';",
    "type B = '00' | '01';",
    "type C = '03';",
  ])
})

test('an unquoted $ref in an overlay is an error there', async () => {
  const actions = '- target: $.components.schemas.B\n  update:\n    $ref: #/components/schemas/A'
  expect(await expectErrors(generateWith(actions))).toMatchObject([
    { place: { file: expect.stringMatching(/fixes.yaml$/), line: 6 } },
  ])
})
