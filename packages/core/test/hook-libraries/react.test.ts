import { setTimeout as sleep } from 'node:timers/promises'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createDriver, until } from './drivers.ts'
import { byId } from './spec.ts'

const { api, client, start } = await createDriver('react')

test('`enabled: false` waits for `refetch`, and `abort` ends a request', async () => {
  const { mount, backend } = start()
  const { read } = await mount(() => ({ pet: api.useGetPet(byId(1), { enabled: false }) }))
  expect([read().pet.isLoading, backend.calls]).toEqual([false, []])
  backend.holdPattern = /./
  const aborted = read().pet.refetch()
  await until(() => expect([read().pet.isLoading, backend.held.length]).toEqual([true, 1]))
  read().pet.abort()
  expect(await aborted).toBeUndefined()
  await until(() =>
    expect([read().pet.isLoading, read().pet.error, backend.aborted.length]).toEqual([
      false,
      null,
      1,
    ]),
  )
  backend.holdPattern = /^$/
  expect(await read().pet.refetch()).toEqual({ id: 1, name: 'A' })
})

test('data within its time to live is not refetched', async () => {
  const { mount, backend } = start()
  const show = (ttl: number) => mount(() => ({ pet: api.useGetPet(byId(1), { ttl }) }))
  const first = await show(60_000)
  await until(() => expect(first.read().pet.data).toBeDefined())
  first.unmount()
  backend.pets.set(1, { id: 1, name: 'Z' })
  expect((await show(60_000)).read().pet).toMatchObject({ data: { name: 'A' }, isFetching: false })
  const { read } = await show(0)
  await until(() => expect(read().pet.data.name).toBe('Z'))
  expect(backend.calls).toHaveLength(2)
})

test('polls until it is unmounted', async () => {
  const { mount, backend } = start()
  const { unmount } = await mount(() => ({ pet: api.useGetPet(byId(1), { refetchInterval: 10 }) }))
  await until(() => expect(backend.calls.length).toBeGreaterThan(2))
  unmount()
  await sleep(50)
  const { length } = backend.calls
  await sleep(50)
  expect(backend.calls).toHaveLength(length)
})

test('a late response never overwrites a newer one, even through a fetch that ignores an abort', async () => {
  const { mount, backend } = start()
  const request = { fetch: ({ url }: Request) => fetch(url) }
  backend.holdPattern = /./
  const { read } = await mount(() => ({ pet: api.useGetPet(byId(1), { request }) }))
  await until(() => expect(backend.held).toHaveLength(1))
  backend.holdPattern = /^$/
  backend.pets.set(1, { id: 1, name: 'Z' })
  await read().pet.refetch()
  backend.held[0]?.()
  await sleep(50)
  expect(read().pet.data.name).toBe('Z')
})

test('optimistic edits show at once, and only the one that fails is rolled back', async () => {
  const { mount, backend } = start()
  const optimistic = ({ body }: { body: object }) =>
    client.optimistic(api.listPets, {}, ({ items }: { items: object[] }) => ({
      items: [...items, body],
    }))
  const { read } = await mount(() => ({
    list: api.useListPets(),
    create: api.useCreatePet({ optimistic, invalidates: false }),
  }))
  const expectNames = (names: string) =>
    until(() =>
      expect(
        read()
          .list.data?.items.map(({ name }: { name: string }) => name)
          .join(),
      ).toBe(names),
    )
  await expectNames('A,B')
  backend.holdPattern = /POST/
  for (const [index, name] of ['bad', 'F'].entries()) {
    read().create.mutate({ body: { name } })
    await until(() => expect(backend.held).toHaveLength(index + 1))
  }
  await expectNames('A,B,bad,F')
  backend.held[1]?.()
  await until(() => expect(read().create.data?.name).toBe('F'))
  backend.held[0]?.()
  await expectNames('A,B,F')
  expect(read().create.error).toBe(null)
})

test('a server renders the loading state, with no request and nothing from the cache', async () => {
  const { mount, backend } = start()
  const { read } = await mount(() => ({ pet: api.useGetPet(byId(1)) }))
  await until(() => expect(read().pet.data).toBeDefined())
  const Page = () => {
    const { data, isLoading } = api.useGetPet(byId(1))
    return `${data} ${isLoading}`
  }
  expect(renderToString(createElement(Page))).toBe('undefined true')
  expect(backend.calls).toHaveLength(1)
})
