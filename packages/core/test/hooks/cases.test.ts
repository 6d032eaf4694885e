import '../support/dom.ts'
import { expect, test, vi } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { listCases, makeCaseProject } from '../support/cases.ts'
import { compile } from '../support/compile.ts'
import { generateIn } from '../support/generate.ts'
import { act, mount, until } from '../support/react.ts'
import { startServer } from '../support/server.ts'
import { respondWith } from '../support/wire.ts'

const json = (text: string) => respondWith(200, 'application/json', text)

async function setUpCase(name: string, options: Options = {}) {
  const server = await startServer(json('{}'))
  const { root, load } = await generateIn(makeCaseProject(name), {
    baseUrl: server.url,
    ...options,
  })
  const expectToCompile = async (app: string) =>
    expect(await compile(root, { 'app.ts': app })).toBe('')
  return { api: await load(), client: (await load('client.js')).client, server, expectToCompile }
}

const CHECKS: Record<string, (name: string) => Promise<void>> = {
  async 'abort-signal-not-forwarded'(name) {
    const { api, client } = await setUpCase(name)
    const fetch = vi
      .fn((_: Request) => Promise.resolve(Response.json({ rooms: 2 })))
      .mockReturnValueOnce(new Promise(() => {}))
    const aborted = () => fetch.mock.calls.map(([request]) => request.signal.aborted)
    client.configure({ fetch })
    const { result, queryClient, keys } = mount(() => api.useGetFloor({ path: { level: 1 } }))
    await until(() => expect(aborted()).toEqual([false]))
    await act(() => queryClient.cancelQueries())
    await act(() => result.current.refetch())
    await until(() => expect(result.current.data).toEqual({ rooms: 2 }))
    expect(aborted()).toEqual([true, false])
    expect(keys()).toEqual([['api', 'getFloor', { path: { level: 1 } }]])
  },

  async 'enabled-with-id-zero'(name) {
    const { api, server } = await setUpCase(name)
    const { result } = mount(() => [
      api.useGetFloor({ path: { level: 0 } }).status,
      api.useGetFloor({ path: { level: null } }).fetchStatus,
      api.useGetFloor({ path: { level: 1 } }, { enabled: false }).fetchStatus,
    ])
    await until(() => expect(result.current).toEqual(['success', 'idle', 'idle']))
    expect(server.requests).toMatchObject([{ method: 'GET', url: '/floors/0' }])
  },

  async 'infinite-and-plain-share-key'(name) {
    const { api, server } = await setUpCase(name)
    server.handler = json('{"items":["awl"]}')
    const input = { path: { shed: 1 } }
    const { result, keys } = mount(() => [
      api.useListTools(input).data,
      api.useListToolsInfinite(input).data?.pages,
    ])
    await until(() => expect(result.current).toEqual([{ items: ['awl'] }, [{ items: ['awl'] }]]))
    expect(keys()).toHaveLength(2)
  },

  async 'invalidate-without-parameters'(name) {
    const { api, expectToCompile } = await setUpCase(name)
    const inputs = [
      { path: { shed: 1 } },
      { path: { shed: 2 } },
      { path: { shed: 1 }, query: { cursor: 'c' } },
    ]
    const listStaleAfter = async (queryKey: unknown[]) => {
      const { queryClient } = mount(() => {})
      for (const input of inputs) await queryClient.query(api.listToolsOptions(input))
      await queryClient.invalidateQueries({ queryKey })
      return inputs.map(
        (input) => queryClient.getQueryState(api.listTools.key(input))?.isInvalidated,
      )
    }
    expect(await listStaleAfter(api.listTools.key())).toEqual([true, true, true])
    expect(await listStaleAfter(api.listTools.key({ path: { shed: 1 } }))).toEqual([
      true,
      false,
      true,
    ])
    await expectToCompile(`
      import { QueryClient } from '@tanstack/react-query'
      import { listTools } from 'virtual:api'
      new QueryClient().invalidateQueries({ queryKey: listTools.key() })
      // @ts-expect-error a shed is a number
      listTools.key({ path: { shed: '1' } })`)
  },

  async 'key-collision-across-operations'(name) {
    const { api } = await setUpCase(name, { operations: { searchMaps: { as: 'query' } } })
    const { result, queryClient, keys } = mount(() => [
      api.useListMaps(),
      ...['en', 'fr'].map((language) => api.useListMaps({ headers: { 'X-Lang': language } })),
      api.useSearchMaps(),
      ...['a', 'b'].map((word) => api.useSearchMaps({ body: { word } })),
    ])
    await until(() => expect(result.current.every(({ isSuccess }) => isSuccess)).toBe(true))
    expect(keys()).toHaveLength(6)
    for (const operation of ['listMaps', 'searchMaps']) {
      const matches = queryClient.getQueriesData({ queryKey: api[operation].key() })
      expect(matches.map(([key]) => key[1])).toEqual([operation, operation, operation])
    }
  },

  async 'query-204-undefined-data'(name) {
    const { api, server, expectToCompile } = await setUpCase(name)
    server.handler = respondWith(204)
    const { result } = mount(() => api.useGetNotice())
    await until(() => expect(result.current).toMatchObject({ status: 'success', data: null }))
    server.handler = json('{"text":"hi"}')
    await act(() => result.current.refetch())
    await until(() => expect(result.current.data).toEqual({ text: 'hi' }))
    await expectToCompile(`
      import { useGetNotice } from 'virtual:api'
      const { data } = useGetNotice()
      same<typeof data, { text: string } | null | undefined>(true)`)
  },

  async 'query-empty-error-swallowed'(name) {
    const { api, server } = await setUpCase(name)
    server.handler = respondWith(403)
    const onSuccess = vi.fn()
    const { result } = mount(() => [api.useGetVault(), api.useSealVault({ onSuccess })])
    act(() => result.current[1].mutate())
    const forbidden = { status: 'error', error: { status: 403 } }
    await until(() => expect(result.current).toMatchObject([forbidden, forbidden]))
    expect(onSuccess).not.toHaveBeenCalled()
    server.handler = json('false')
    await act(() => result.current[0].refetch())
    await until(() => expect(result.current[0]).toMatchObject({ status: 'success', data: false }))
  },

  async 'select-result-type'(name) {
    const { expectToCompile } = await setUpCase(name)
    await expectToCompile(`
      import { useListTools, useListToolsInfinite, useListToolsSuspense } from 'virtual:api'
      const input = { path: { shed: 1 } }
      const plain = useListTools(input, {
        select: (d) => {
          same<typeof d, { items: string[]; next?: string }>(true)
          return d.items.length
        },
      })
      const suspended = useListToolsSuspense(input, { select: (d) => d.items.length })
      same<[typeof plain.data, typeof suspended.data], [number | undefined, number]>(true)
      const paged = useListToolsInfinite(input, { select: (d) => d.pages.flatMap((p) => p.items) })
      same<typeof paged.data, string[] | undefined>(true)`)
  },
}

test('every query case has a test', () => {
  const names = listCases('query').map(({ name }) => name)
  expect(Object.keys(CHECKS).sort()).toEqual(names.sort())
})

test.each(Object.entries(CHECKS))('%s', (name, check) => check(name))
