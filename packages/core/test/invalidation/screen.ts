import { setTimeout as sleep } from 'node:timers/promises'
import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/react-query'
import { onTestFinished } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { serve } from '../support/wire.ts'
import { createBlog, createBlogSpec } from './blog.ts'
import { byId } from './shelter.ts'

/** The name and the input of the query for each URL of the blog. */
const QUERIES: Record<string, [string, object]> = {
  '/posts': ['listPosts', {}],
  '/posts/1': ['getPost', byId(1)],
  '/posts/2': ['getPost', byId(2)],
  '/home': ['getHome', {}],
  '/tags': ['listTags', {}],
  '/users/1': ['getUser', byId(1)],
  '/users/2': ['getUser', byId(2)],
}
export const URLS = Object.keys(QUERIES)

/** Generates a client for the blog. `open` starts a new blog, and caches all of its queries. */
export async function serveBlog(options: Options = {}, hasNamedSchemas = true) {
  const { api, server, load } = await serve(createBlogSpec(hasNamedSchemas), options)

  function getOptions(url: string, extra?: object) {
    const [name, input] = QUERIES[url] as [string, object]
    return api[`${name}Options`](input, extra)
  }

  async function open(onScreen = URLS, cached = URLS) {
    const blog = createBlog()
    server.handler = blog.handler
    const client = new QueryClient({
      defaultOptions: { queries: { staleTime: Infinity, retry: false } },
    })
    const show = (queryOptions: object) =>
      onTestFinished(new QueryObserver(client, queryOptions as never).subscribe(() => {}))
    await Promise.all(cached.map((url) => client.prefetchQuery(getOptions(url))))
    for (const url of onScreen) show(getOptions(url))

    const getState = (url: string) => client.getQueryState(getOptions(url).queryKey)
    const send = (name: string, input: object, extra?: object) =>
      new MutationObserver<unknown, Error, object>(client, api[`${name}Options`](extra)).mutate(
        input,
      )

    /** Waits for the refetches, and returns the URLs that were fetched since the last time. */
    async function settle() {
      do await sleep(5)
      while (client.isFetching() > 0)
      const calls = blog.calls.splice(0).filter((call) => call.startsWith('GET'))
      return calls.map((call) => call.slice(4)).sort()
    }

    /** Lists the queries that differ from the server, and are not marked as stale. */
    const listOutdated = () =>
      URLS.filter((url) => {
        const state = getState(url)
        const isCurrent = JSON.stringify(state?.data) === JSON.stringify(blog.read(url))
        return state && !state.isInvalidated && !isCurrent
      })

    await settle()
    return { blog, client, show, send, settle, getState, listOutdated }
  }
  return { api, server, load, getOptions, open }
}

export const rename = (id: number, name: string) => ({ ...byId(id), body: { name } })
export const retitle = (id: number, title: string) => ({ ...byId(id), body: { title } })
