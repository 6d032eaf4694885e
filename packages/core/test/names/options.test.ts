import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { expectErrors } from '../support/generate.ts'
import { buildIr, createPaths } from '../support/ir.ts'

const createRef = (name: string) => ({ $ref: `#/components/schemas/${name}` })

const createOperation = (operationId: string, tag: string, schema: string) => ({
  operationId,
  tags: [tag],
  responses: { 200: { content: { 'application/json': { schema: createRef(schema) } } } },
})

const SPEC = {
  paths: createPaths({
    'GET /pets': createOperation('pets/list', 'pets', 'Pet'),
    'POST /pets': createOperation('pets/add', 'pets', 'Pet'),
    'GET /admin/pets/{id}': createOperation('audit', 'admin', 'Log'),
    'GET /admin/users({id})': createOperation('user', 'admin', 'Log'),
  }),
  components: {
    schemas: { Pet: { properties: { tag: createRef('Tag') } }, Tag: {}, Log: {}, Unused: {} },
  },
}

const getNames = async (options: Options) => Object.values((await buildIr(SPEC, options)).names)

test.each<[Options, string[]]>([
  [{ include: { tags: 'pets' } }, ['petsList', 'petsAdd']],
  [{ include: { tags: ['pets', 'admin'], methods: 'post' } }, ['petsAdd']],
  [{ include: { paths: '/admin/**' } }, ['audit', 'user']],
  [{ include: { paths: '/*/pets/{id}' } }, ['audit']],
  [{ include: { paths: '/admin/users({id})' } }, ['user']],
  [{ include: { operationIds: 'pets/add' } }, ['petsAdd']],
  [{ exclude: { tags: 'admin', methods: 'POST' } }, ['petsList']],
  [{ include: { methods: 'get' }, exclude: { paths: '/admin/*' } }, ['petsList', 'audit']],
  [
    { rename: { 'pets/list': 'all', petsAdd: 'add', 'GET /admin/pets/{id}': 'log' } },
    ['all', 'add', 'log', 'user'],
  ],
  [{ rename: { audit: 'user' }, include: { tags: 'admin' } }, ['user', 'user2']],
  [{ rename: { audit: 'log' }, include: { methods: 'post' } }, ['petsAdd']],
])('%j leaves %j', async (options, expected) => {
  expect(await getNames(options)).toEqual(expected)
})

test('a filter drops the schemas that nothing reaches', async () => {
  const getSchemaNames = async (options: Options) =>
    (await buildIr(SPEC, options)).api.schemas.map(({ name }) => name)
  expect(await getSchemaNames({})).toEqual(['Log', 'Pet', 'Tag', 'Unused'])
  expect(await getSchemaNames({ exclude: { tags: 'admin' } })).toEqual(['Pet', 'Tag'])
})

test('an error in an excluded operation does not stop generation', async () => {
  const paths = {
    ...SPEC.paths,
    ...createPaths({ 'GET /x': createOperation('x', 'beta', 'Missing') }),
  }
  const { api } = await buildIr({ ...SPEC, paths }, { exclude: { tags: 'beta' } })
  expect(api.operations).toHaveLength(4)
})

test('a filter value that matches nothing is a warning', async () => {
  const { warnings } = await buildIr(SPEC, { exclude: { tags: 'admim' } })
  expect(warnings).toContainEqual(
    expect.objectContaining({ code: 'unused-filter', fix: expect.stringContaining('admin') }),
  )
})

test('a rename function sees each operation, and derived names follow it', async () => {
  const { api, names } = await buildIr(SPEC, {
    rename: ({ name, method, tags }) => (method === 'POST' ? `${name}To_${tags[0]}` : undefined),
  })
  expect(Object.values(names)).toEqual(['petsList', 'petsAddTo_pets', 'audit', 'user'])
  expect(api.operations[1]?.names.hook).toBe('usePetsAddTo_pets')
})

const throwError = () => {
  throw new Error('No.')
}

test.each<[Options, string, RegExp]>([
  [{ rename: { audti: 'a' } }, 'bad-option', /rename\.audti/],
  [{ rename: () => 'a b' }, 'bad-option', /not a valid identifier/],
  [{ rename: throwError }, 'callback-failed', /`rename`.*No\./],
  [{ transform: throwError }, 'callback-failed', /`transform`.*No\./],
])('%o is a %s', async (options, code, message) => {
  const [error] = await expectErrors(buildIr(SPEC, options))
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) })
})

test('transform edits in place or returns a document, before names and filters', async () => {
  const paths = createPaths({ 'GET /new': { operationId: 'fresh', tags: ['new'] } })
  const include = { tags: 'new' }
  const edit: Options['transform'] = (document) => void Object.assign(document, { paths })
  const replace: Options['transform'] = async (document) => ({ ...document, paths })
  expect(await getNames({ include, transform: edit })).toEqual(['fresh'])
  expect(await getNames({ include, transform: replace })).toEqual(['fresh'])
  expect(await getNames({})).toHaveLength(4)
})
