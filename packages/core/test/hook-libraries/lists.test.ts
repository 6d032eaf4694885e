import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { createItems, createListOperation, ITEMS } from '../pagination/support.ts'
import { compile } from '../support/compile.ts'
import { sendJson } from '../support/server.ts'
import { INTEGER, pathsOf } from '../support/wire.ts'
import { createDriver, until } from './drivers.ts'

const listMarks = createListOperation({ page: INTEGER, limit: INTEGER }, ITEMS)
const TWO = createItems(2)

const SUSPENSE_TYPES: Record<string, string> = {
  'react-query': 'const { pages } = useListMarksSuspenseInfinite().data',
  'vue-query': 'const { pages } = (await useListMarksSuspenseInfinite()).data.value',
  swr: 'const pages = useListMarksSuspenseInfinite().data',
}

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, root, server, start } = await createDriver(hooks, {
    paths: pathsOf('get', { listMarks }),
  })

  /** Mounts a hook over a server whose second page is `last`, and loads both pages. */
  async function expectBothPages(use: () => unknown, last: unknown) {
    const { mount } = start()
    server.handler = ({ url }, response) => sendJson(response, url.endsWith('=1') ? TWO : last)
    const { read } = await mount(() => ({ list: use() }))
    const readPages = () => [read().list.data?.pages ?? read().list.data, read().list.hasNextPage]
    await until(() => expect(readPages()).toEqual([[TWO], true]))
    await (hooks === 'swr' ? read().list.setSize(2) : read().list.fetchNextPage())
    await until(() => expect(readPages()).toEqual([[TWO, []], false]))
  }

  test.each([
    ['null', null],
    ['repeated', TWO],
  ])('a %s page is empty', (_, last) => expectBothPages(() => api.useListMarksInfinite(), last))

  if (hooks === 'vue-query') {
    test('the Suspense hook resolves with a page, and rejects on a failure', async () => {
      const { mount } = start()
      server.handler = ({ url }, response) =>
        sendJson(response, TWO, url.endsWith('=1') ? 200 : 404)
      const waiting: Promise<unknown>[] = []
      await mount(() => {
        waiting.push(...[1, 9].map((page) => api.useListMarksSuspenseInfinite({ query: { page } })))
        return {}
      })
      expect(await Promise.allSettled(waiting)).toMatchObject([
        { value: { data: { value: { pages: [TWO] } }, hasNextPage: { value: true } } },
        { reason: { status: 404 } },
      ])
    })
  } else if (SUSPENSE_TYPES[hooks]) {
    test('the Suspense hook never renders without data', async () => {
      const rendered: unknown[] = []
      await expectBothPages(() => {
        const list = api.useListMarksSuspenseInfinite()
        rendered.push(list.data)
        return list
      }, [])
      expect(rendered).not.toContain(undefined)
    })
  } else {
    test('there is no Suspense hook', () => {
      expect(Object.keys(api).filter((name) => /Suspense|Pages/.test(name))).toEqual([
        'listMarksPages',
      ])
    })
  }

  test.runIf(SUSPENSE_TYPES[hooks])("the Suspense hook's data is defined", async () => {
    const source = `
      import { type ListMarksData, useListMarksSuspenseInfinite } from 'virtual:api'
      ${SUSPENSE_TYPES[hooks]}
      same<typeof pages, ListMarksData[]>(true)
      // @ts-expect-error a Suspense hook cannot be skipped
      useListMarksSuspenseInfinite(null)`
    expect(await compile(root, { 'app.ts': source })).not.toMatch(/^(app|generated)/m)
  })
})
