import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { makeProject } from '../support/folders.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'

function readBlocks(page: string, language: string) {
  const text = readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8')
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
  return blocks.filter((block) => block[1] === language).map(([, , code = '']) => code)
}

const indent = (text: string, width: number) => text.replace(/^(?=.)/gm, ' '.repeat(width))

const SPEC = `
openapi: 3.1.0
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{ name: debug, in: query, required: true, schema: { type: boolean } }]
      responses: { 200: { description: ok } }
components:
  schemas:
    Pet:
      properties:
        id: { type: integer }
        status: { type: string, enum: [old] }
        owner: { $ref: '#/components/schemas/Person' }
    Owner: { properties: { name: { type: string } } }
    NewOwner: { properties: { password: { type: string } } }`

test('the samples of the guide correct a served spec', async () => {
  const server = await startServer((_, response) => response.end(SPEC))
  const [overlay, ...actions] = readBlocks('overlays', 'yaml')
  const root = makeProject({ 'fixes.overlay.yaml': overlay + indent(actions.join(''), 2) })
  const [call] = readBlocks('overlays', 'ts')
  const run = new Function(
    'openapiHooks',
    `return ${call.replace('http://localhost:8000', server.url)}`,
  )
  const { warnings } = await run((options: object) => generateIn(root, options))
  expect(warnings).toEqual([])
  const source = `import * as api from 'virtual:api'
    same<api.Pet, { id: number; status?: 'available' | 'sold'; owner?: api.Owner }>(true)
    same<api.NewOwner, { password?: string; name?: string }>(true)
    export const pets: api.Pet[] = await api.listPets()`
  expect(await compile(root, { 'check.ts': source })).toBe('')
})

test('the generic page of the page on specs has the types that it says', async () => {
  const schemas = `${readBlocks('specs', 'yaml').find((code) => code.includes('$dynamicRef'))}Lamp: { type: string }`
  const { read } = await generateFrom(
    `openapi: 3.1.0\ncomponents:\n  schemas:\n${indent(schemas, 4)}`,
  )
  expect(read('index.d.ts')).toContain('type LampPage = {\n  items: Lamp[];')
  expect(read('index.d.ts')).toContain('type Page = {\n  items: unknown[];')
})
