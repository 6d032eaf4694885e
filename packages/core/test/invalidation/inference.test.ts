import { expect, test } from 'vitest'
import type { OperationOptions } from '../../src/config/operation-options.ts'
import type { Options } from '../../src/config/options.ts'
import { expectErrors } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'
import { createSpec, PET, PETS, SHELTER } from './shelter.ts'

type Routes = Parameters<typeof createSpec>[0]

async function listEffects(spec: object, name: string, options: Options = {}) {
  const { api } = await buildIr(spec, options)
  const links = api.operations.find((operation) => operation.name === name)?.invalidates
  return links?.map(({ effect, operation }) => `${effect} ${operation}`).sort()
}

const PROFILE = objectOf({ email: STRING, roles: arrayOf(STRING) })
const WRAPPED = objectOf({ data: PET })

test.each<[string, Routes, string[]]>([
  [
    'a path prefix is not a parent resource',
    {
      'GET /api': ['index', PROFILE],
      'GET /api/v1': ['version', PROFILE],
      'POST /api/v1/pets': ['change'],
    },
    [],
  ],
  [
    'a GET that logs out is not repeated',
    { 'GET /user/logout': ['logout'], 'POST /user': ['change'] },
    [],
  ],
  [
    'OPTIONS changes nothing',
    { 'GET /me': ['me', PROFILE], 'OPTIONS /me': ['change', PROFILE] },
    [],
  ],
  [
    'an object that contains an array is not a list',
    { 'GET /me': ['me', PROFILE], 'PUT /me': ['change', PROFILE] },
    ['refresh me', 'write me'],
  ],
  [
    'an envelope is written whole',
    { 'GET /pets/{petId}': ['pet', WRAPPED], 'POST /pets': ['change', WRAPPED] },
    ['write pet'],
  ],
  [
    'a response of another shape is not written',
    { 'GET /pets/{id}': ['pet', WRAPPED], 'PUT /pets/{id}': ['change', PET] },
    ['refresh pet'],
  ],
  [
    'a 202 is not written',
    {
      'GET /pets/{id}': ['pet', PET],
      'PUT /pets/{id}': ['change', PET, { responses: { 202: jsonOf(PET) } }],
    },
    ['refresh pet'],
  ],
  [
    'a name is not a username',
    { 'GET /users/{username}': ['user', PET], 'POST /users': ['change', PET] },
    [],
  ],
  [
    'a check for existence is refetched',
    { 'GET /stars/{id}': ['isStarred'], 'DELETE /stars/{id}': ['change'] },
    ['refresh isStarred'],
  ],
  [
    'a custom method acts on its item',
    {
      'GET /pets/{id}': ['pet', PET],
      'GET /found': ['found', objectOf({ pets: PETS, total: INTEGER })],
      'POST /pets/{id}:adopt': ['change'],
    },
    ['refresh found', 'refresh pet'],
  ],
  [
    'clearing a collection touches its items',
    { 'GET /pets/{id}': ['pet', PET], 'DELETE /pets': ['change'] },
    ['refresh pet'],
  ],
])('%s', async (_, routes, expected) => {
  expect(await listEffects(createSpec(routes), 'change')).toEqual(expected)
})

test('an entity that is listed everywhere is invalidated only nearby', async () => {
  const routes: Routes = { 'POST /area0/pets': ['change', PET] }
  for (let area = 0; area < 100; area++) routes[`GET /area${area}/found`] = [`found${area}`, PETS]
  expect(await listEffects(createSpec(routes), 'change')).toEqual(['refresh found0'])
})

const withInvalidates = (invalidates: OperationOptions['invalidates'], name = 'addPhoto') => ({
  operations: { [name]: { invalidates } },
})

test.each<[Options, string[]]>([
  [withInvalidates(['listOwners']), ['getPet', 'listOwners', 'listPets', 'listPhotos']],
  [withInvalidates({ only: ['listOwners'] }), ['listOwners']],
  [withInvalidates(false), []],
  [{ invalidation: false }, []],
  [{ invalidation: false, ...withInvalidates(['listOwners']) }, ['listOwners']],
])('the options %j', async (options, names) => {
  const expected = names.map((name) => `refresh ${name}`)
  expect(await listEffects(SHELTER, 'addPhoto', options)).toEqual(expected)
})

test.each<[Options, string]>([
  [withInvalidates(['listOwner']), 'has "listOwner", which is not a query'],
  [withInvalidates({ only: ['createPet'] }), 'has "createPet", which is not a query'],
  [withInvalidates(['listPets'], 'getPet'), 'is on a query'],
])('the options %j are rejected', async (options, problem) => {
  expect(await expectErrors(buildIr(SHELTER, options))).toMatchObject([
    { code: 'bad-option', message: expect.stringContaining(problem) },
  ])
})
