import '../support/dom.ts'
import { beforeEach, expect, test, vi } from 'vitest'
import { REX, SEVEN } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  contentOf,
  FILE,
  INTEGER,
  jsonOf,
  objectOf,
  parseParts,
  part,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'
import { FILES_SPEC } from './spec.ts'

const BOOLEAN = { type: 'boolean' }
const NODE = { $ref: '#/components/schemas/Node' }
const wide = (schema: object) =>
  objectOf(Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`f${index}`, schema])))
const OPTIONAL = objectOf({
  note: STRING,
  age: { type: ['number', 'null'] },
  level: { enum: [1, 2] },
  limit: { oneOf: [INTEGER, { const: 'auto' }] },
  code: { oneOf: [INTEGER, STRING] },
  ok: BOOLEAN,
  at: { type: 'string', format: 'date-time' },
  tags: arrayOf(STRING),
  'ids[]': arrayOf(INTEGER),
  'a.b': STRING,
  owner: { allOf: [objectOf({ id: INTEGER }), objectOf({ vip: BOOLEAN }, ['vip'])] },
  lines: arrayOf(objectOf({ count: INTEGER })),
  scores: { type: 'object', additionalProperties: INTEGER },
  node: NODE,
})
const REQUIRED = {
  name: STRING,
  ok: BOOLEAN,
  tags: arrayOf(STRING),
  age: INTEGER,
  chip: { type: ['integer', 'null'] },
}

const { api, server, load, read, sent } = await serve({
  paths: {
    ...FILES_SPEC.paths,
    ...pathsOf('post', {
      optional: { requestBody: jsonOf(OPTIONAL) },
      required: { requestBody: jsonOf(objectOf(REQUIRED, Object.keys(REQUIRED))) },
      list: { requestBody: jsonOf(arrayOf(INTEGER)) },
      bytes: { requestBody: contentOf({ 'image/png': FILE }) },
      huge: { requestBody: jsonOf(objectOf({ count: INTEGER, deep: wide(wide(INTEGER)) })) },
    }),
  },
  components: {
    ...FILES_SPEC.components,
    schemas: { ...FILES_SPEC.components.schemas, Node: objectOf({ size: INTEGER, next: NODE }) },
  },
})
const { useFormAction } = await load('client.js')

function createFormData(fields: string | [string, string | File][]) {
  const form = new FormData()
  for (const [name, value] of typeof fields === 'string' ? new URLSearchParams(fields) : fields)
    form.append(name, value)
  return form
}

function submit(name: string, fields: Parameters<typeof createFormData>[0], options?: object) {
  const { result } = mount(() => useFormAction(api[`${name}Options`], options))
  return sent((async () => act(() => result.current.action(createFormData(fields))))())
}

beforeEach(() => {
  server.handler = (_, response) => sendJson(response, REX)
})

test.each<[string, string, unknown]>([
  ['optional', 'note=7&age=1.5&level=2&code=007', { note: '7', age: 1.5, level: 2, code: '007' }],
  ['optional', 'age=0&ok=false&limit=3', { age: 0, ok: false, limit: 3 }],
  ['optional', 'age=old&limit=auto', { age: 'old', limit: 'auto' }],
  ['optional', 'age=12345678901234567890', { age: '12345678901234567890' }],
  ['optional', 'note=&age=&at=&tags=&owner.id=&lines.0.count=&$ACTION_ID_1=a', {}],
  ['optional', 'ok=false&ok=on', { ok: true }],
  ['optional', 'at=2030-01-02T03:04', { at: new Date(2030, 0, 2, 3, 4).toISOString() }],
  ['optional', 'at=2030-01-02T03:04:05%2B01:00', { at: '2030-01-02T03:04:05+01:00' }],
  ['optional', 'tags=a&ids[]=1&ids[]=2&a.b=c', { tags: ['a'], 'ids[]': [1, 2], 'a.b': 'c' }],
  ['optional', 'tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['optional', 'owner.id=1&scores[x]=2', { owner: { id: 1, vip: false }, scores: { x: 2 } }],
  ['optional', 'lines[999999999].count=2&lines.9.count=1', { lines: [{ count: 1 }, { count: 2 }] }],
  ['optional', 'node.next.size=1', { node: { next: { size: 1 } } }],
  [
    'optional',
    '__proto__.a=1&constructor=2',
    JSON.parse('{"__proto__":{"a":"1"},"constructor":"2"}'),
  ],
  ['required', 'name=&age=&chip=', { name: '', ok: false, tags: [], chip: null }],
  ['list', 'body=1&body=2', [1, 2]],
  ['huge', 'count=1', { count: 1 }],
])('%s: %s', async (name, fields, body) => {
  expect(JSON.parse((await submit(name, fields)).body)).toEqual(body)
})

test('the form shape stays small for a huge body, and out of plain calls', () => {
  const findDeclaration = (name: string) => read('index.js').match(`const ${name} = .*`)?.[0]
  expect(findDeclaration('hugeOptions')).toContain("{ fields: { count: 'number' } }")
  expect(findDeclaration('huge')).not.toContain('count')
})

test('the form overrides the body of `input`', async () => {
  const input = { body: { note: 'old', age: 3, owner: { id: 1, vip: true } } }
  const { body } = await submit('optional', 'note=&owner.id=2', { input })
  expect(JSON.parse(body)).toEqual({ age: 3, owner: { id: 2, vip: true } })
})

test('files are sent, and an empty file input is not', async () => {
  const file = new File(['png'], 'rex.png', { type: 'image/png' })
  const request = await submit(
    'uploadPhoto',
    [
      ['photo', file],
      ['other', new File([], '')],
    ],
    { input: SEVEN },
  )
  expect(request.url).toBe('/pets/7/photo')
  expect(parseParts(request)).toEqual([part('photo', 'png', 'image/png', 'rex.png')])
  expect((await submit('bytes', [['body', file]])).body).toBe('png')
})

test('an operation with no body sends none', async () => {
  expect(await submit('clearPets', 'confirm=on')).toMatchObject({ method: 'DELETE', body: '' })
})

test('a failure keeps the values, and a success drops them and invalidates the lists', async () => {
  const onSuccess = vi.fn()
  const { result } = mount(() => ({
    pets: api.useListPets(),
    form: useFormAction(api.createPetOptions, { onSuccess }),
  }))
  await until(() => expect(result.current.pets.isSuccess).toBe(true))
  const rejection = new Promise<() => void>((resolve) => {
    server.handler = (_, response) => resolve(() => sendJson(response, { fields: ['name'] }, 422))
  })
  const submitted = result.current.form.action(createFormData('name=Rex&tag=a&tag=b'))
  await until(() => expect(result.current.form.isPending).toBe(true))
  await act(async () => {
    ;(await rejection)()
    await submitted
  })
  await until(() => expect(result.current.form.error?.body).toEqual({ fields: ['name'] }))
  expect(result.current.form.values).toEqual({ name: 'Rex', tag: ['a', 'b'] })

  server.handler = ({ method }, response) => sendJson(response, method === 'GET' ? [REX] : REX)
  await act(() => result.current.form.action(createFormData('name=Rex')))
  await until(() => expect(result.current.pets.data).toEqual([REX]))
  expect([result.current.form.values, result.current.form.error]).toEqual([{}, null])
  expect(onSuccess).toHaveBeenCalledOnce()
})
