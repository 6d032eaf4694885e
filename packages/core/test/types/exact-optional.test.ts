// `compile` turns on `exactOptionalPropertyTypes`.
import { describe, expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import {
  arrayOf,
  contentOf,
  FILE,
  FORM,
  INTEGER,
  jsonOf,
  objectOf,
  parseParts,
  part,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const refTo = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const LAMP = refTo('Lamp')
const createOperation = (content: object) => ({
  requestBody: { required: true, ...content },
  responses: { 200: jsonOf(LAMP) },
})

const SPEC = {
  paths: {
    ...pathsOf('post', {
      addLamp: createOperation(jsonOf(LAMP)),
      sendTrees: createOperation(
        jsonOf(objectOf({ nested: refTo('Nested'), pair: refTo('Pair') })),
      ),
      sendForm: createOperation(contentOf({ [FORM]: LAMP })),
      sendParts: createOperation(
        contentOf({
          'multipart/form-data': objectOf({
            id: INTEGER,
            label: STRING,
            bulb: refTo('Bulb'),
            photo: FILE,
          }),
        }),
      ),
      sendLines: createOperation({ content: { 'application/jsonl': { itemSchema: LAMP } } }),
      sendEvents: createOperation({
        content: {
          'text/event-stream': { itemSchema: objectOf({ data: STRING, id: STRING }, ['data']) },
        },
      }),
      sendChoice: createOperation(
        jsonOf({
          ...objectOf({ a: STRING, b: STRING }),
          minProperties: 1,
          maxProperties: 1,
          patternProperties: { '^[ab]$': STRING },
        }),
      ),
    }),
    ...pathsOf('query', { findLamp: createOperation(jsonOf(LAMP)) }),
    ...pathsOf('get', {
      listLamps: {
        parameters: [{ name: 'bulb', in: 'query', style: 'deepObject', schema: refTo('Bulb') }],
      },
    }),
  },
  components: {
    schemas: {
      Bulb: objectOf({ watts: INTEGER }),
      Nested: { oneOf: [STRING, arrayOf(refTo('Nested'))] },
      Pair: { type: 'array', prefixItems: [refTo('Bulb'), refTo('Pair')], items: false },
      Lamp: objectOf(
        {
          id: INTEGER,
          label: STRING,
          bulb: { allOf: [refTo('Bulb'), objectOf({ color: STRING })] },
          spares: arrayOf(LAMP),
          byRoom: { type: 'object', additionalProperties: refTo('Bulb') },
        },
        ['id'],
      ),
    },
  },
}

const CALLS = `import * as api from 'virtual:api'
declare const label: string | undefined
const bulb = { watts: undefined }
const body = { id: 1, label, bulb: { ...bulb, color: label }, spares: [{ id: 2, label }], byRoom: { hall: bulb } }
const lamp = await api.addLamp({ body })
api.sendTrees.safe({ body: { pair: [bulb], nested: [['a']] } })
api.sendParts({ body: { label, photo: new Blob() } })
api.sendParts({ body: new FormData() })
api.sendLines({ body: [body] })
api.listLamps({ query: { bulb } })
api.findLamp.key({ body })
api.useFindLamp({ body })
// @ts-expect-error
api.addLamp({ body: { id: undefined } })
// @ts-expect-error
api.addLamp({ body: { id: 1, lable: label } })
// @ts-expect-error
api.addLamp({ body: { id: 1, byRoom: { hall: undefined } } })

// What a program reads stays exact.
const own: { label?: string; bulb?: { watts?: number } } = lamp
same<api.AddLampInput, { body: api.Lamp }>(true)
`

const MUTATE = `
api.useAddLamp({ onSuccess: (old, input): api.Lamp => ({ ...old, ...input.body }) }).mutate({ body })
api.useAddLamp().mutateAsync({ body: { id: 1, label } })
// @ts-expect-error
api.useAddLamp().mutate({ body: { label } })`

const HOOKS = {
  'react-query': `${MUTATE}
    import { useMutation, useQuery } from '@tanstack/react-query'
    import { useFormAction } from 'virtual:api/client'
    const pending: api.Lamp | undefined = api.useAddLamp().variables?.body
    useMutation(api.addLampOptions()).mutate({ body })
    useQuery(api.findLampOptions({ body }))
    api.useFindLampSuspense({ body })
    useFormAction(api.addLampOptions, { input: { body } })`,
  'vue-query': `${MUTATE}
    api.useFindLamp(() => ({ body }))`,
  react: MUTATE,
  nuxt: MUTATE,
  swr: 'api.useAddLamp().trigger({ body })',
}

describe.each([5, 7] as const)('on TypeScript %i', (version) => {
  test.each(Object.entries(HOOKS))(
    '%s takes undefined for an optional field',
    async (hooks, code) => {
      const { root } = await generateFrom(SPEC, { hooks: hooks as keyof typeof HOOKS })
      const errors = (await compile(root, { 'use.ts': CALLS + code }, version)).split(/\n(?! )/)
      // Vue Query's own declarations do not compile with this setting.
      expect(errors.filter((error) => error && !error.includes('/vue-query/build/'))).toEqual([])
    },
    120_000,
  )
})

test('an undefined field passes validation, and no encoder sends it', async () => {
  const { api, sent } = await serve(SPEC, { hooks: false, zod: { validate: 'request' } })
  const bulb = { watts: undefined }
  const body = { id: 1, label: undefined, bulb }
  expect((await sent(api.addLamp({ body }))).body).toBe('{"id":1,"bulb":{}}')
  expect((await sent(api.sendForm({ body }))).body).toBe('id=1&bulb=%7B%7D')
  expect((await sent(api.sendLines({ body: [body] }))).body).toBe('{"id":1,"bulb":{}}\n')
  expect((await sent(api.sendEvents({ body: [{ data: 'a', id: undefined }] }))).body).toBe(
    'data: a\n\n',
  )
  expect((await sent(api.listLamps({ query: { bulb } }))).url).toBe('/listLamps')
  expect(parseParts(await sent(api.sendParts({ body: { ...body, photo: undefined } })))).toEqual([
    part('id', '1'),
    part('bulb', '{}', 'application/json'),
  ])
  expect((await sent(api.sendChoice({ body: { a: 'a', b: undefined } }))).body).toBe('{"a":"a"}')
  await expect(api.sendChoice({ body: { a: undefined } })).rejects.toThrow('1 to 1 properties')
})
