import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { renderHook } from '@testing-library/react'
import { createElement, type ReactNode } from 'react'
import { describe, expect, test } from 'vitest'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'
import { GLOBALS, LAMPS_SPEC, VALUES } from './lamps.ts'

const OLD = { id: 7, name: 'Desk' }
const NEW = { id: 7, name: 'Floor' }
const { api, server, load } = await serve(LAMPS_SPEC, { globalParameters: GLOBALS })
const { client, createClient } = await load('client.js')
client.configure({ parameters: VALUES })
server.handler = (_, response) => sendJson(response, NEW)

/** The query of the client's org without and with its name, and that of another org. */
const ORGS = [undefined, 'acme', 'umbra']

function createCache() {
  const queryClient = new QueryClient()
  const lamps = ORGS.map((org) => api.getLamp.key({ path: { org, id: 7 } }))
  const lists = ORGS.map((org) => api.listLamps.key({ path: { org } }))
  for (const key of lamps) queryClient.setQueryData(key, OLD)
  for (const key of lists) queryClient.setQueryData(key, [OLD])
  return {
    queryClient,
    lamps,
    lists,
    mutate: (options: object, input: object) =>
      new MutationObserver<unknown, Error, object>(queryClient, options).mutate(input),
    read: (keys: unknown[][]) => keys.map((key) => queryClient.getQueryData(key)),
    listStale: (keys: unknown[][]) =>
      keys.map((key) => queryClient.getQueryState(key)?.isInvalidated),
  }
}

describe.each([
  [undefined, [true, true, false]],
  ['acme', [true, true, false]],
  ['umbra', [false, false, true]],
])('a mutation whose org is %s', (org, isAffected) => {
  const input = { path: { org, id: 7 }, body: NEW }

  test('writes and invalidates the queries of that org', async () => {
    const { mutate, read, listStale, lamps, lists } = createCache()
    await mutate(api.updateLampOptions(), input)
    expect(read(lamps)).toEqual(isAffected.map((is) => (is ? NEW : OLD)))
    for (const [index, is] of isAffected.entries())
      if (is) expect(listStale(lists)[index]).toBe(true)
  })

  test('edits those optimistically', async () => {
    const { mutate, read, lists } = createCache()
    let shown: unknown
    const fetch = () => {
      shown = read(lists)
      return Response.json(NEW)
    }
    await mutate(api.updateLampOptions({ optimistic: true, request: { fetch } }), input)
    expect(shown).toEqual(isAffected.map((is) => [is ? NEW : OLD]))
  })

  test('stores a new entity under the key that it would write itself', async () => {
    const { mutate, read, queryClient, lamps } = createCache()
    queryClient.clear()
    await mutate(api.createLampOptions(), { path: { org }, body: NEW })
    expect(read(lamps)).toEqual(ORGS.map((each) => (each === org ? NEW : undefined)))
  })
})

test('a mutation that has the org under another name finds them too', async () => {
  const { mutate, read, lists } = createCache()
  await mutate(api.deleteOrgOptions(), { path: { slug: 'acme' } })
  expect(read(lists)).toEqual([undefined, undefined, [OLD]])
})

test("a response for another tenant is not written into the client's query", async () => {
  const { mutate, read, listStale, lamps } = createCache()
  const input = { path: { id: 7 }, headers: { 'X-Tenant': 'south' }, body: NEW }
  await mutate(api.updateLampOptions(), input)
  expect([read(lamps)[0], listStale(lamps)[0]]).toEqual([OLD, true])
})

test('a response is not written into the org that the client has changed to', async () => {
  const { mutate, read, lamps } = createCache()
  const apiClient = createClient({ parameters: VALUES })
  const fetch = () => {
    apiClient.configure({ parameters: { ...VALUES, org: 'umbra' } })
    return Response.json(NEW)
  }
  await mutate(api.updateLampOptions({ request: { apiClient, fetch } }), {
    path: { id: 7 },
    body: NEW,
  })
  expect(read(lamps)).toEqual([OLD, NEW, OLD])
})

test('a query waits for its other path parameters only', async () => {
  const { result } = mount(() => [api.useListLamps(), api.useGetLamp({ path: { id: null } })])
  await until(() => expect(result.current[0].data).toEqual(NEW))
  expect(result.current[1]).toMatchObject({ status: 'pending', fetchStatus: 'idle' })
})

test.each(['swr', 'react'] as const)(
  "with %s, the provider's client fills both sides",
  async (hooks) => {
    const { api, server, load } = await serve(LAMPS_SPEC, { globalParameters: GLOBALS, hooks })
    const client = (await load('client.js')).createClient({ scope: 'north', parameters: VALUES })
    const { ApiProvider } = await load('provider.js')
    const lamps: object[] = []
    server.handler = ({ method }, response) => {
      if (method === 'POST') lamps.push(NEW)
      sendJson(response, method === 'POST' ? NEW : lamps)
    }
    const { result } = renderHook(() => [api.useListLamps().data, api.useCreateLamp()], {
      wrapper: ({ children }: { children: ReactNode }) =>
        createElement(ApiProvider, { client }, children),
    })
    await until(() => expect(result.current[0]).toEqual([]))
    const send = result.current[1].trigger ?? result.current[1].mutateAsync
    await act(() => send({ path: { org: 'acme' }, body: NEW }))
    await until(() => expect(result.current[0]).toEqual([NEW]))
  },
)
