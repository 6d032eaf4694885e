import { expect, test } from 'vitest'
import { makeProject } from './support/project.ts'
import { startDev } from './support/vite.ts'

const SPEC = `openapi: 3.1.0
info: { title: Test, version: '1' }
paths:
  /fares/{fare_id}:
    get:
      parameters: [{ name: fare_id, in: path, required: true, schema: { type: string } }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                properties:
                  fare_id: { type: integer, format: int64 }
                  unit_price: { type: string, format: money }
`

const MONEY = `import { SCALE } from './scale'
export const decode = (text: string): number => Math.round(Number(text) * SCALE)
export const encode = (cents: number): string => (cents / SCALE).toFixed(2)`

test("the mock server loads a format's TypeScript module, and answers as a server", async () => {
  const project = makeProject({
    'openapi.yaml': SPEC,
    'src/money.ts': MONEY,
    'src/scale.ts': 'export const SCALE: number = 100',
  })
  const convert = { int64: 'bigint', camelCase: true, formats: { money: 'src/money.ts' } } as const
  const { fetchText } = await startDev(project, { options: { mocks: { serve: true }, convert } })
  expect(await fetchText('/@mocks/api/fares/9007199254740993')).toMatch(
    /^{"fare_id":9007199254740993,"unit_price":"\d+\.\d\d"}$/,
  )
})
