// The rules that find queries whose data gives no sign of being outdated.
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { listInvalidations } from '../../src/ir/invalidation/index.ts'
import { expectErrors } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING, serve } from '../support/wire.ts'
import { createSpec, PET, PETS, ref, SHELTER } from './shelter.ts'

type Routes = Parameters<typeof createSpec>[0]

const PHOTOS = arrayOf(ref('Photo'))
const buildEntity = (properties: object) => objectOf({ id: INTEGER, ...properties })
const manyViews = Object.fromEntries(
  [...'abcdefghi'].flatMap((name) => [
    [`GET /pets/{id}/${name}`, [name, STRING]],
    [`PUT /pets/{id}/${name}`, [`set${name}`]],
  ]),
)

/** Lists the queries that the rules of `change` name, each with its reason and bound parameters. */
async function explain(routes: Routes, options: Options = {}) {
  const { api } = await buildIr(createSpec(routes), options)
  return api.operations
    .filter(({ name }) => name === 'change')
    .flatMap(listInvalidations)
    .map(({ operation, reason, path }) =>
      [operation, reason, ...path.map((pair) => pair.join('='))].join(' '),
    )
    .sort()
}

test.each<[string, Routes, string[]]>([
  [
    'a bulk action reaches the items and the other lists',
    {
      'GET /pets/{id}': ['pet', PET],
      'GET /inbox': ['inbox', PETS],
      'GET /rooms/{id}': ['room', buildEntity({ pets: PETS })],
      'GET /photos': ['photos', PHOTOS],
      'POST /pets/bulk-delete': ['change'],
    },
    ['inbox list', 'pet bulk', 'room bulk'],
  ],
  [
    'a write below an item reaches the lists of that item',
    {
      'GET /pets/{id}': ['pet', PET],
      'GET /inbox': ['inbox', PETS],
      'POST /pets/{id}/photos': ['change'],
      'GET /pets/{id}/photos': ['photos', PHOTOS],
    },
    ['inbox related', 'pet above id=id', 'photos own id=id'],
  ],
  [
    'the same path value under another path',
    {
      'GET /yards/{yard}': ['yard', PET],
      'GET /yards/{yard}/fans': ['fans', PHOTOS],
      'GET /sheds/{shed}': ['shed', ref('Owner')],
      'PUT /me/liked/{yard}': ['change'],
    },
    ['fans values yard=yard', 'yard values yard=yard'],
  ],
  [
    'a `petId` is the `id` of a pet, and of nothing else',
    {
      'GET /pets/{id}': ['pet', PET],
      'GET /photos/{id}': ['photo', ref('Photo')],
      'DELETE /owners/{id}/favorites/{petId}': ['change'],
    },
    ['pet values id=petId'],
  ],
  [
    'another view of the same file',
    {
      'GET /yards/{yard}/raw/{file}': ['raw', STRING],
      'PUT /yards/{yard}/contents/{file}': ['change'],
    },
    ['raw values yard=yard file=file'],
  ],
  [
    'the other views of the nearest item',
    {
      'GET /pets/{petId}/timeline': ['timeline', arrayOf(STRING)],
      'GET /pets/{id}/notes': ['notes', PHOTOS],
      'POST /pets/{id}/notes': ['change'],
    },
    ['notes own id=id', 'timeline sibling petId=id'],
  ],
  [
    'of an item with many parts, only the views that cannot be written',
    {
      ...manyViews,
      'GET /pets/{id}/timeline': ['timeline', STRING],
      'POST /pets/{id}/notes': ['change'],
    },
    ['timeline sibling id=id'],
  ],
  [
    'of an item with many such views, only its history',
    {
      ...Object.fromEntries(
        [...'abcdefghijkl'].map((name) => [`GET /pets/{id}/${name}`, [name, STRING]]),
      ),
      'GET /pets/{id}/events': ['events', STRING],
      'GET /pets/{id}/notes': ['notes', PHOTOS],
      'POST /pets/{id}/notes': ['change'],
    },
    ['events sibling id=id', 'notes own id=id'],
  ],
  [
    'a child joins the list that its parent embeds',
    {
      'GET /teams/{id}': [
        'team',
        buildEntity({ heroes: arrayOf(buildEntity({ team_id: INTEGER })) }),
      ],
      'GET /films/{id}': [
        'film',
        buildEntity({ heroes: arrayOf(buildEntity({ team_id: INTEGER })) }),
      ],
      'POST /heroes': ['change', buildEntity({ team_id: INTEGER })],
    },
    ['team parent'],
  ],
  [
    'the parent may be named in the request alone',
    {
      'GET /owners/{id}': ['owner', buildEntity({ pets: PETS })],
      'POST /pets': ['change', PET, { requestBody: jsonOf(objectOf({ ownerId: INTEGER })) }],
    },
    ['owner parent'],
  ],
  [
    'a child joins a list that is nested deeper, but not a view of the parent without it',
    {
      'GET /boards/{slug}': [
        'board',
        buildEntity({ columns: arrayOf(buildEntity({ cards: arrayOf(buildEntity({})) })) }),
      ],
      'GET /boards/{slug}/columns': ['columns', arrayOf(buildEntity({ name: STRING }))],
      'GET /columns/{id}/cards': ['cards', arrayOf(buildEntity({}))],
      'POST /columns/{id}/cards': ['change', buildEntity({})],
    },
    ['board parent', 'cards own id=id'],
  ],
  [
    'a child with a path of its own changes the item that it was added to',
    {
      'GET /pets': ['pets', PETS],
      'GET /pets/{id}': ['pet', PET],
      'POST /pets/{id}/reviews': ['review'],
      'PATCH /reviews/{id}': ['change'],
    },
    ['pet parent', 'pets parent'],
  ],
  [
    'an action reaches the list that is named after it',
    {
      'GET /me/starred': ['starred', {}],
      'GET /me/followers': ['followers', {}],
      'POST /pets/{id}/unstar': ['change'],
    },
    ['starred related'],
  ],
  [
    'a summary in a section, and a count in an envelope',
    {
      'GET /admin/dashboard': ['dashboard', objectOf({})],
      'GET /shop': ['shop', objectOf({ data: objectOf({ petCount: INTEGER }) })],
      'POST /pets': ['change', PET],
    },
    ['dashboard summary', 'shop summary'],
  ],
  [
    'summaries and counts',
    {
      'GET /api/stats': ['stats', objectOf({})],
      'GET /api/dashboard/{day}': ['day', objectOf({})],
      'GET /api/owners/{id}': ['owner', buildEntity({ petCount: INTEGER })],
      'GET /api/photos/{id}': ['photo', ref('Photo')],
      'GET /api/photos/stats': ['photoStats', objectOf({})],
      'GET /api/reports': ['reports', PHOTOS],
      'POST /api/reports': ['report'],
      'GET /api/version': ['version', STRING],
      'POST /api/pets': ['change', PET],
    },
    ['day summary', 'owner summary', 'stats summary'],
  ],
  [
    'a delete reaches what refers to the entity',
    {
      'GET /visits': ['visits', arrayOf(buildEntity({ pet_id: INTEGER }))],
      'GET /bills': ['bills', arrayOf(buildEntity({ petName: STRING }))],
      'DELETE /pets/{id}': ['change'],
    },
    ['bills reference', 'visits reference'],
  ],
  [
    'an update reaches a copy of the name, but not a foreign key',
    {
      'GET /visits': ['visits', arrayOf(buildEntity({ pet: INTEGER }))],
      'GET /walks': ['walks', arrayOf(buildEntity({ pets: arrayOf(STRING) }))],
      'PUT /pets/{id}': ['change'],
    },
    ['walks reference'],
  ],
  [
    'a list is known by its path, even if the spec does not describe it',
    {
      'GET /posts/{id}/comments': ['comments', {}],
      'GET /posts': ['posts', {}],
      'DELETE /comments/{id}': ['change'],
    },
    ['comments list'],
  ],
])('%s', async (_, routes, expected) => {
  expect(await explain(routes)).toEqual(expected)
  const released = expected.filter((line) => / (own|above|below)\b/.test(line))
  expect(await explain(routes, { invalidation: 'paths' })).toEqual(released)
})

test('a rule leaves the items with other path values alone', async () => {
  const { api } = await serve(
    createSpec({ 'GET /yards/{yard}/fans': ['fans', PHOTOS], 'PUT /me/liked/{yard}': ['like'] }),
  )
  const client = new QueryClient()
  const keys = [1, 2].map((yard) => api.fans.key({ path: { yard } }))
  for (const key of keys) client.setQueryData(key, [])
  await new MutationObserver<unknown, Error, object>(client, api.likeOptions()).mutate({
    path: { yard: 1 },
  })
  expect(keys.map((key) => client.getQueryState(key)?.isInvalidated)).toEqual([true, false])
})

test('the fields that identify an entity come from the spec', async () => {
  const { api } = await buildIr(
    createSpec({
      'GET /jobs/{no}': ['job', objectOf({ no: INTEGER, title: STRING })],
      'GET /pages': ['pages', arrayOf(objectOf({ slug: STRING }))],
    }),
  )
  expect(api.idFields).toEqual(['id', 'slug', 'no'])
})

test('`autoInvalidate` on a mutation is rejected', async () => {
  const options = { operations: { createPet: { autoInvalidate: false } } }
  expect(await expectErrors(buildIr(SHELTER, options))).toMatchObject([
    { code: 'bad-option', message: expect.stringContaining('autoInvalidate` is on a mutation') },
  ])
})
