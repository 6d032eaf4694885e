import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { MutationObserverOptions, QueryKey } from '@tanstack/react-query'
import { run } from '../../../support/commands.ts'
import { CLI } from '../backend.ts'
import type { Call, Query, Scenario } from './scenario.ts'

interface QueryOptions {
  queryKey: QueryKey
  queryFn(context: { pageParam?: unknown }): Promise<unknown>
  /** Only the options of an infinite query have these two. */
  initialPageParam: unknown
  getNextPageParam(): unknown
}

export type GeneratedApi = Awaited<ReturnType<typeof generateApi>>

/** Generates an API into `folder`, and returns its exports by the names that a scenario uses. */
export async function generateApi(folder: string, options: object, config: Scenario['config']) {
  mkdirSync(folder)
  const source = `export default ${JSON.stringify({ ...options, output: 'api' })}`
  writeFileSync(join(folder, 'openapi-hooks.config.mjs'), source)
  await run(folder, process.execPath, CLI, 'generate')

  const load = (file: string) => import(pathToFileURL(join(folder, 'api', file)).href)
  const [api, { client }] = await Promise.all([load('index.js'), load('client.js')])
  client.configure(config)

  return {
    buildQueryOptions: ({ name, input, kind }: Query): QueryOptions =>
      kind === 'infinite'
        ? api[`${name}InfiniteOptions`](input)
        : api[`${name}Options`](input, { raw: kind === 'raw' }),

    /** Builds the options of a mutation that gets `response`, and does not call the server. */
    buildReplayOptions: (
      { name }: Call,
      response: Response,
    ): MutationObserverOptions<unknown, Error, unknown> =>
      api[`${name}Options`]({ request: { fetch: () => response.clone() } }),

    /** Calls the server without a cache, and returns its unread response. Rejects on a failure. */
    async send({ name, input }: Call) {
      let unread = Response.error()
      const fetchAndKeep = async (request: Request) => {
        unread = await fetch(request)
        return unread.clone()
      }
      await api[name](input, { fetch: fetchAndKeep })
      return unread
    },
  }
}
