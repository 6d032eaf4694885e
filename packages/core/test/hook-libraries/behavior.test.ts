import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { createDriver, until } from './drivers.ts'
import { byId } from './spec.ts'

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, client, start } = await createDriver(hooks)
  const usePet = (id: unknown) => ({ pet: api.useGetPet(byId(id)) })

  // SWR has its own names for mutating and for loading a page.
  const send = hooks === 'swr' ? 'trigger' : 'mutateAsync'
  type List = {
    data?: { pages: { items: { name: string }[] }[] }
    size: number
    setSize(size: number): unknown
    fetchNextPage(): unknown
  }
  const loadMore = (list: List) =>
    hooks === 'swr' ? list.setSize(list.size + 1) : list.fetchNextPage()
  const joinNames = ({ data }: List) =>
    (Array.isArray(data) ? data : data?.pages)
      ?.flatMap(({ items }) => items.map(({ name }: { name: string }) => name))
      .join('')

  test('loads, with one request for two hooks', async () => {
    const { mount, backend } = start()
    const { read } = await mount(
      (id) => ({ ...usePet(id), raw: api.useGetPet(byId(2), { raw: true }), twin: usePet(id).pet }),
      1,
    )
    await until(() =>
      expect(read()).toMatchObject({
        pet: { data: { name: 'A' } },
        twin: { data: { name: 'A' } },
        raw: { data: { status: 200, data: { name: 'B' } } },
      }),
    )
    expect(backend.calls.toSorted()).toEqual(['GET /pets/1', 'GET /pets/2'])
  })

  test('reports a failure as an ApiError', async () => {
    const { read } = await start().mount(usePet, 9)
    await until(() =>
      expect(read().pet.error).toMatchObject({ status: 404, body: { message: 'No such pet' } }),
    )
    expect(read().pet.error).toBeInstanceOf(client.ApiError)
    expect(api.getPet.isError(read().pet.error)).toBe(true)
  })

  test('waits while a path value is null, and follows a changed input', async () => {
    const { mount, backend } = start()
    const { read, set } = await mount(usePet, null)
    await sleep(30)
    expect([backend.calls, read().pet.data ?? null, read().pet.error ?? null]).toEqual([
      [],
      null,
      null,
    ])
    for (const [id, name] of [
      [1, 'A'],
      [2, 'B'],
      [null, undefined],
    ]) {
      set(id)
      await until(() => expect(read().pet.data?.name).toBe(name))
    }
    expect(backend.calls).toEqual(['GET /pets/1', 'GET /pets/2'])
  })

  test('cancels what is in flight when the input changes, and on unmounting', async () => {
    const { mount, backend } = start()
    backend.holdPattern = /pets\/[13]/
    const { read, set, unmount } = await mount(usePet, 1)
    await until(() => expect(backend.held).toHaveLength(1))
    set(2)
    await until(() =>
      expect([read().pet.data?.name, backend.aborted]).toEqual(['B', ['GET /pets/1']]),
    )

    backend.holdPattern = /pets\/3/
    set(1)
    await until(() =>
      expect([read().pet.data?.name, read().pet.error ?? null]).toEqual(['A', null]),
    )
    set(3)
    await until(() => expect(backend.held).toHaveLength(2))
    unmount()
    await until(() => expect(backend.aborted).toEqual(['GET /pets/1', 'GET /pets/3']))
  })

  test('a mutation updates its own query, refetches the list, and leaves the rest', async () => {
    const { mount, backend } = start()
    const { read } = await mount(() => ({
      ...usePet(1),
      other: api.useGetPet(byId(2)),
      list: api.useListPets(),
      update: api.useUpdatePet(),
      remove: api.useDeletePet(),
    }))
    await until(() => expect(read().pet.data && read().other.data && read().list.data).toBeTruthy())
    backend.calls.length = 0
    expect(await read().update[send]({ ...byId(1), body: { name: 'Z' } })).toEqual({
      id: 1,
      name: 'Z',
    })
    await until(() =>
      expect([read().pet.data.name, read().list.data.items[0].name]).toEqual(['Z', 'Z']),
    )
    await read().remove[send](byId(1))
    await until(() => expect(read().list.data.items[0].name).toBe('B'))
    expect(backend.calls).toEqual(['PUT /pets/1', 'GET /pets', 'DELETE /pets/1', 'GET /pets'])
  })

  test('a failed mutation refetches nothing, and a successful one follows `invalidates`', async () => {
    const { mount, backend } = start()
    const invalidates = { only: [api.getPet.key(byId(1))] }
    const { read } = await mount(() => ({
      ...usePet(1),
      list: api.useListPets(),
      create: api.useCreatePet({ invalidates }),
    }))
    await until(() => expect(read().pet.data && read().list.data).toBeTruthy())
    backend.calls.length = 0
    await expect(read().create[send]({ body: { name: 'bad' } })).rejects.toMatchObject({
      status: 422,
    })
    await until(() => expect(read().create.error?.status).toBe(422))
    await read().create[send]({ body: { name: 'F' } })
    await until(() => expect(backend.calls).toEqual(['POST /pets', 'POST /pets', 'GET /pets/1']))
  })

  test('loads pages to the end, and a mutation refetches every page', async () => {
    const { read } = await start().mount(() => ({
      list: api.useListPetsInfinite(),
      create: api.useCreatePet(),
    }))
    for (const names of ['AB', 'ABCD']) {
      await until(() =>
        expect([joinNames(read().list), read().list.hasNextPage]).toEqual([names, true]),
      )
      await loadMore(read().list)
    }
    await until(() =>
      expect([joinNames(read().list), read().list.hasNextPage]).toEqual(['ABCDE', false]),
    )
    await read().create[send]({ body: { name: 'F' } })
    await until(() => expect(joinNames(read().list)).toBe('ABCDEF'))
  })

  test('streams, reopens for another input, and closes on unmounting', async () => {
    const { mount, backend } = start()
    const { read, set, unmount } = await mount(
      (id) => ({ watch: api.useWatchPetStream(byId(id)), chat: api.useChatStream() }),
      1,
    )
    await until(() =>
      expect(read().watch).toMatchObject({ status: 'streaming', items: [{ name: 'A' }] }),
    )
    set(2)
    read().chat.start({ body: { name: 'Hi' } })
    await until(() =>
      expect(read()).toMatchObject({
        watch: { items: [{ name: 'B' }] },
        chat: { items: [{ name: 'Hi' }] },
      }),
    )
    unmount()
    await until(() =>
      expect(backend.aborted.toSorted()).toEqual(['GET /watch/1', 'GET /watch/2', 'POST /chat']),
    )
  })
})
