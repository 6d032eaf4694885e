import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { createDriver, until } from './drivers.ts'
import { byId } from './spec.ts'

type Ref = { value: unknown }

describe.each(['vue-query', 'nuxt'] as const)('%s', async (hooks) => {
  const { api, library, start } = await createDriver(hooks)

  test('the input, or any value in it, may be a ref, a computed or a getter', async () => {
    const { read, set } = await start().mount(
      (id: Ref) => ({
        getter: api.useGetPet(() => (id.value ? byId(id.value) : null)),
        computed: api.useGetPet(library.computed(() => byId(id.value))),
        part: api.useGetPet({ path: () => ({ id }) }),
        reactive: api.useGetPet(library.reactive(byId(id))),
      }),
      null,
    )
    const names = () =>
      Object.values(read())
        .map(({ data }) => data?.name)
        .join('')
    for (const [id, expected] of [
      [1, 'AAAA'],
      [2, 'BBBB'],
    ]) {
      set(id)
      await until(() => expect(names()).toBe(expected))
    }
  })

  test('one of two hooks that shared a key may leave it', async () => {
    const { mount, backend } = start()
    const { read, set } = await mount(
      (id) => ({ moving: api.useGetPet(byId(id)), staying: api.useGetPet(byId(1)) }),
      1,
    )
    await until(() => expect(read().staying.data?.name).toBe('A'))
    set(2)
    await until(() => expect(read().moving.data?.name).toBe('B'))
    backend.pets.set(1, { id: 1, name: 'Z' })
    await read().staying[hooks === 'nuxt' ? 'refresh' : 'refetch']()
    expect([read().staying.data.name, read().moving.data.name]).toEqual(['Z', 'B'])
  })
})

describe('vue-query', async () => {
  const { api, client, start } = await createDriver('vue-query')

  test('a lazy query waits for `fetch`', async () => {
    const { mount, backend } = start()
    const { read } = await mount(() => ({ pet: api.useGetPet(byId(1), { lazy: true }) }))
    await sleep(30)
    expect(backend.calls).toEqual([])
    expect([await read().pet.fetch(byId(2)), await read().pet.fetch()]).toMatchObject([
      { name: 'B' },
      { name: 'A' },
    ])
    await expect(read().pet.fetch(byId(9))).rejects.toMatchObject({ status: 404 })
    expect(backend.calls).toEqual(['GET /pets/2', 'GET /pets/1', 'GET /pets/9'])
  })

  test('options may be refs, and an optimistic edit is rolled back', async () => {
    const { mount, backend } = start()
    const optimistic = ({ body }: { body: object }) =>
      client.optimistic(api.getPetOptions(byId(1)), (pet: object) => ({ ...pet, ...body }))
    const { read, set } = await mount(
      (enabled) => ({
        pet: api.useGetPet(byId(1), { enabled }),
        update: api.useUpdatePet({ optimistic }),
      }),
      false,
    )
    await sleep(30)
    expect(backend.calls).toEqual([])
    set(true)
    await until(() => expect(read().pet.data?.name).toBe('A'))
    backend.holdPattern = /PUT/
    read().update.mutate({ ...byId(1), body: { name: 'bad' } })
    await until(() => expect([read().pet.data.name, backend.held.length]).toEqual(['bad', 1]))
    backend.held[0]?.()
    await until(() => expect(read().pet.data.name).toBe('A'))
  })

  test('the suspense hook resolves with data, and rejects on a failure', async () => {
    const waiting: Promise<{ data: Ref }>[] = []
    await start().mount(() => {
      waiting.push(api.useGetPetSuspense(byId(1)), api.useGetPetSuspense(byId(9)))
      return {}
    })
    expect(await Promise.allSettled(waiting)).toMatchObject([
      { value: { data: { value: { name: 'A' } } } },
      { reason: { status: 404 } },
    ])
  })
})

describe('nuxt', async () => {
  const { api, start } = await createDriver('nuxt')

  test('`pick` and `transform` each get their own data, also after a mutation', async () => {
    const { read } = await start().mount(() => ({
      whole: api.useGetPet(byId(1)),
      picked: api.useGetPet(byId(1), { pick: ['name'] }),
      shaped: api.useGetPet(byId(1), { transform: ({ name }: { name: string }) => `${name}!` }),
      update: api.useUpdatePet(),
    }))
    const shown = () => [read().whole.data, read().picked.data, read().shaped.data]
    await until(() => expect(shown()).toEqual([{ id: 1, name: 'A' }, { name: 'A' }, 'A!']))
    read().update.mutate({ ...byId(1), body: { name: 'Z' } })
    await until(() => expect(shown()).toEqual([{ id: 1, name: 'Z' }, { name: 'Z' }, 'Z!']))
  })

  test('`immediate: false` and `watch: false` wait for a manual fetch, and a custom key follows its input', async () => {
    const { mount, backend } = start()
    const { read, set } = await mount(
      (id) => ({
        later: api.useListPets({}, { immediate: false }),
        still: api.useGetPet(byId(id), { watch: false }),
        keyed: api.useGetPet(byId(id), { key: 'mine' }),
      }),
      1,
    )
    await until(() =>
      expect([read().still.data?.name, read().keyed.data?.name]).toEqual(['A', 'A']),
    )
    set(2)
    await until(() => expect(read().keyed.data.name).toBe('B'))
    expect([read().still.data.name, read().later.status, backend.calls.length]).toEqual([
      'A',
      'idle',
      3,
    ])
    await Promise.all([read().still.refresh(), read().later.execute()])
    expect([read().still.data.name, read().later.status]).toEqual(['B', 'success'])
  })

  test('callbacks run in order', async () => {
    const events: string[] = []
    const callbacks = Object.fromEntries(
      ['onRequest', 'onSuccess', 'onError', 'onFinish'].map((name) => [
        name,
        () => events.push(name),
      ]),
    )
    const { read } = await start().mount(() => ({
      pet: api.useGetPet(byId(1), callbacks),
      create: api.useCreatePet(callbacks),
    }))
    await until(() => expect(events).toHaveLength(3))
    read().create.mutate({ body: { name: 'bad' } })
    await until(() =>
      expect(events).toEqual([
        'onRequest',
        'onSuccess',
        'onFinish',
        'onRequest',
        'onError',
        'onFinish',
      ]),
    )
  })
})
