// Times the invalidation after one mutation, and prints the figures as JSON.
// Arguments: the generated folder, the number of queries, and the number of milestones.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/react-query'
import { median } from '../sample.js'
import { listIssues } from '../spec/tracker.js'

const WARM_UPS = 3
const SAMPLES = 7

const [output, ...counts] = process.argv.slice(2)
const [queryCount, milestoneCount] = counts.map(Number)
const api = await import(pathToFileURL(join(output, 'index.js')))
const { client } = await import(pathToFileURL(join(output, 'client.js')))
client.configure({ baseUrl: 'http://127.0.0.1', fetch: () => new Response(null, { status: 204 }) })

/** The data goes through JSON, so that its objects are laid out as those of a response are. */
const parseIssues = (projectId, isClosed) =>
  JSON.parse(JSON.stringify(listIssues(projectId, milestoneCount, isClosed)))

/** Fills a new cache with active queries. A refetch gets data that is already parsed. */
function fillCache() {
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const refetched = []
  const lists = Array.from({ length: queryCount }, (_, projectId) => {
    const newData = parseIssues(projectId, true)
    const options = api.listIssuesOptions({ path: { projectId } })
    queryClient.setQueryData(options.queryKey, parseIssues(projectId, false))
    const queryFn = async () => {
      refetched.push(projectId)
      return newData
    }
    const observer = new QueryObserver(queryClient, { ...options, queryFn })
    observer.subscribe(() => {})
    return { observer, newData }
  })
  return { queryClient, lists, refetched }
}

/**
 * Closes an issue, and returns the main thread's CPU time until the last refetch has ended.
 * With `manualRefetches`, invalidation is off and those queries are refetched directly.
 */
async function timeMutation(manualRefetches) {
  const { queryClient, lists, refetched } = fillCache()
  const options = api.updateIssueOptions(manualRefetches && { invalidates: false })
  const mutation = new MutationObserver(queryClient, options)
  await sleep(1)
  // Two minor collections move the cache to the old generation, where a real one lives.
  globalThis.gc({ type: 'minor' })
  globalThis.gc({ type: 'minor' })

  const start = process.threadCpuUsage()
  await mutation.mutate({ path: { projectId: 0, id: 0 }, body: { state: 'closed' } })
  for (const projectId of manualRefetches ?? []) lists[projectId].observer.getCurrentQuery().fetch()
  for (let count; count !== refetched.length; await sleep(20)) count = refetched.length
  const { user, system } = process.threadCpuUsage(start)

  const outdated = lists.filter(
    ({ observer, newData }) => !isDeepStrictEqual(observer.getCurrentResult().data, newData),
  )
  if (outdated.length > 0) {
    throw new Error(`${outdated.length} queries stayed stale`)
  }
  return { ms: (user + system) / 1000, refetched }
}

const samples = []
for (let count = 0; count < WARM_UPS + SAMPLES; count++) {
  const { ms, refetched } = await timeMutation()
  const baseline = await timeMutation(refetched)
  samples.push({ ms, baselineMs: baseline.ms, refetches: refetched.length })
}
const getMedian = (key) => median(samples.slice(WARM_UPS).map((sample) => sample[key]))
const ms = getMedian('ms') - getMedian('baselineMs')
console.log(JSON.stringify({ ms, refetches: getMedian('refetches') }))
