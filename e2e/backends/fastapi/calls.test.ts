import * as api from 'virtual:checked'
import { client, createClient } from 'virtual:checked/client'
import { describe, expect, expectTypeOf, inject, test } from 'vitest'

client.configure({ auth: { OAuth2PasswordBearer: 'made-up' } })

test('with no server in the spec, calls go to where it was served', () => {
  expect(api.readTeams.url()).toBe(`${inject('origin')}/teams/`)
})

describe('auth', () => {
  test('the password form gives a token, without which a call gets a 401', async () => {
    const apiClient = createClient()
    expect((await api.readMe.safe({}, { apiClient })).error?.status).toBe(401)
    const { access_token } = await api.login({ body: { username: 'user', password: 'p&ss +é' } })
    apiClient.configure({ auth: { OAuth2PasswordBearer: access_token } })
    expect(await api.readMe({}, { apiClient })).toMatchObject({ id: 1, full_name: null })
  })

  test('an API key is sent in its header', async () => {
    const apiClient = createClient({ auth: { APIKeyHeader: '0123' } })
    expect(await api.readKey({}, { apiClient })).toBe('0123')
  })

  test('a required cookie may be left to the browser', async () => {
    expect(await api.readSession({ cookies: { session: 'abc' } })).toBe('abc')
    expect((await api.readSession.safe()).error?.status).toBe(422)
  })
})

describe('resources', () => {
  test('an item is created, read, updated and deleted', async () => {
    const { id } = await api.createItem({ body: { title: 'New', price: 1.5, tags: ['a', 'b'] } })
    const path = { item_id: id }
    expect(await api.readItem({ path })).toMatchObject({ price: '1.5', status: 'draft' })
    expect(await api.searchItems({ query: { tags: ['a', 'b'] } })).toMatchObject([{ id }])

    const updated = await api.updateItem({ path, body: { title: undefined, status: 'live' } })
    expect(updated).toMatchObject({ title: 'New', status: 'live' })
    expect(await api.deleteItem({ path })).toEqual({ message: 'Deleted' })
    expect((await api.readItem.safe({ path })).error?.status).toBe(404)
  })

  test('a 204 is null', async () => {
    const { id } = await api.createItem({ body: { title: 'New' } })
    const data: null = await api.deleteItems({ body: { ids: [id] } })
    expect(data).toBe(null)
  })

  test('related models embed each other, and null clears a field', async () => {
    const { id } = await api.createHero({ body: { name: 'New', team_id: 2 } })
    const path = { hero_id: id }
    await api.updateTeam({ path: { team_id: 2 }, body: { name: 'Navy' } })
    expect((await api.readHero({ path })).team?.name).toBe('Navy')
    expect((await api.readTeam({ path: { team_id: 2 } })).heroes).toMatchObject([{ id }])
    await api.updateHero({ path, body: { team_id: null } })
    expect((await api.readHero({ path })).team).toBe(null)
    await api.deleteHero({ path })
    expect(await api.readStats()).toEqual({ items: 230, heroes: 7 })
  })

  test('an update of the current user shows in its other views', async () => {
    const me = await api.updateMe({ body: { full_name: 'Renamed' } })
    expect(await api.readUser({ path: { user_id: me.id } })).toEqual(me)
    expect(await api.readUsers()).toEqual([me])
  })
})

describe('errors', () => {
  test('a 422 has a typed body, and its first message', async () => {
    const { error } = await api.createItem.safe({ body: { title: '' } })
    expect(error?.status === 422 && error.body.detail?.[0]?.loc).toEqual(['body', 'title'])
    expect(error?.message).toContain('at least 1 character')
  })

  test("an HTTPException's detail is the message", async () => {
    const { error } = await api.login.safe({ body: { username: 'user', password: 'wrong' } })
    expect(error?.message).toBe('login failed: 400 Incorrect password')
  })
})

describe('values', () => {
  test('parameters arrive as they were given, and null is left out', async () => {
    const since = '2030-01-01T00:00:00+02:00'
    const input = { headers: { 'x-token': 'a b' }, query: { since, flag: true } }
    expect(await api.echo(input)).toEqual(['a b', since, 'True'])
    expect((await api.readItems({ query: { q: null, ids: [1, 2] } })).count).toBe(2)
  })

  test('a form model takes lists, booleans and null', async () => {
    const body = { name: 'a&b', age: null, agree: true, tags: ['x', 'y'] }
    expect(await api.signup({ body })).toEqual(body)
  })

  test('a discriminated union narrows', async () => {
    const pet = await api.createPet({ body: { kind: 'cat', lives: 9 } })
    expect(pet.kind === 'cat' && pet.lives).toBe(9)
  })

  test("Pydantic's types pass validation, and have the types that arrive", async () => {
    const sample = await api.readSample()
    expectTypeOf(sample.digest).toEqualTypeOf<string>()
    expectTypeOf(sample.point).toEqualTypeOf<[number, number]>()
    expect(sample).toMatchObject({
      at: '03:04:00',
      took: 'PT1H',
      naive: '2030-01-02T03:04:05',
      point: [1, 2],
      scores: { 1: 0.5 },
      digest: 'hi',
      serial: 2 ** 60,
    })
    expect(await api.createPayment({ body: { amount: '0.00000001' } })).toEqual({ amount: '1E-8' })
  })
})
