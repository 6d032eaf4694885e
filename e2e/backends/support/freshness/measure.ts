import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { launchBackend } from '../backend.ts'
import { type App, openApp, type Result } from './app.ts'
import { listDifferences } from './differences.ts'
import { generateApi } from './generated-api.ts'
import type { Scenario, Subject } from './scenario.ts'

/** Code that is generated here finds the same copy of React Query as the tests do. */
const CACHE = join(import.meta.dirname, '../../node_modules/.cache')

/** The server's result for each query, in the order of the scenario. */
type Snapshot = Result[]

/** What one app did over a whole scenario. Each list has a line for each case. */
export interface Run {
  refetches: number
  stale: string[]
  fetchedTwice: string[]
  fetchedOffScreen: string[]
}

async function takeSnapshot(reference: App): Promise<Snapshot> {
  await reference.load()
  return Promise.all(reference.entries.map((entry) => entry.read()))
}

/** One background job may queue another, so this waits until finishing them changes nothing. */
async function readServer(reference: App, { finishJobs }: Scenario) {
  let previous: Snapshot | undefined
  for (;;) {
    await finishJobs?.()
    const snapshot = await takeSnapshot(reference)
    if (!finishJobs || isDeepStrictEqual(snapshot, previous)) return snapshot
    previous = snapshot
  }
}

/** Pairs each query of an app with the server's result, and lists the fields that differ. */
const compare = (app: App, snapshot: Snapshot, ignoredFields?: RegExp) =>
  Promise.all(
    app.entries.map(async (entry, index) => {
      const expected = snapshot[index] as Result
      const fields = listDifferences(await entry.read(), expected, ignoredFields)
      return { entry, fields, isGone: 'status' in expected }
    }),
  )

async function listStale(app: App, snapshot: Snapshot, { ignoredFields }: Scenario) {
  return (await compare(app, snapshot, ignoredFields)).flatMap(({ entry, fields, isGone }) => {
    // As the docs say, a deleted item that is on screen keeps its data and is only marked stale.
    const isHandled = entry.isMarkedStale() && (isGone || !entry.isOnScreen)
    return fields.length === 0 || isHandled ? [] : [`${entry.label} (${fields.join(' ')})`]
  })
}

/** Brings an app up to date, so that each mutation is judged alone. */
async function catchUp(app: App, snapshot: Snapshot) {
  const outdated = (await compare(app, snapshot)).filter(
    ({ entry, fields, isGone }) => fields.length > 0 || (entry.isMarkedStale() && !isGone),
  )
  await app.load(outdated.map(({ entry }) => entry))
}

function countFetches(run: Run, app: App, mutation: string, fetched: string[]) {
  run.refetches += fetched.length
  for (const { label, isOnScreen } of app.entries) {
    const count = fetched.filter((each) => each === label).length
    if (count > 1) run.fetchedTwice.push(`${mutation}: ${label}`)
    if (count > 0 && !isOnScreen) run.fetchedOffScreen.push(`${mutation}: ${label}`)
  }
}

async function play(scenario: Scenario, specUrl: string, folder: string) {
  const { config, queries, mutations, ignoredFields, clockResolution = 0 } = scenario
  const generate = (name: string, options = {}) =>
    generateApi(join(folder, name), { input: specUrl, ...options }, config)
  const [api, allApi, pathsApi] = await Promise.all([
    generate('default'),
    generate('all', { invalidation: 'all' }),
    generate('paths', { invalidation: 'paths' }),
  ])

  const players: { app: App; run: Run }[] = []
  function addPlayer(app: App) {
    const run: Run = { refetches: 0, stale: [], fetchedTwice: [], fetchedOffScreen: [] }
    players.push({ app, run })
    return run
  }

  // This app sees no mutation. It refetches everything, to show what the server has.
  const reference = openApp(api, queries)
  let snapshot = await readServer(reference, scenario)
  const runs = {
    default: addPlayer(openApp(api, queries)),
    third: addPlayer(openApp(api, queries, (index) => index % 3 === 0)),
    all: addPlayer(openApp(allApi, queries)),
    paths: addPlayer(openApp(pathsApi, queries)),
  }
  let nextTick = Date.now() + clockResolution
  for (const { app } of players) await app.load()

  let changed = 0
  for (const [label, mutation] of Object.entries(mutations)) {
    // Whether a timestamp changes, and so what is refetched, must not depend on the machine's speed.
    await sleep(Math.max(0, nextTick - Date.now()))
    // The server gets each mutation once, and every app gets its response.
    const response = await api.send(mutation)
    const before = snapshot
    snapshot = await readServer(reference, scenario)
    nextTick = Date.now() + clockResolution
    changed += snapshot.filter(
      (result, index) => listDifferences(before[index] as Result, result, ignoredFields).length > 0,
    ).length

    for (const { app, run } of players) {
      countFetches(run, app, label, await app.mutate(mutation, response))
      const stale = await listStale(app, snapshot, scenario)
      run.stale.push(...stale.map((line) => `${label}: ${line}`))
      await catchUp(app, snapshot)
    }
  }
  return { changed, runs }
}

export type Measurement = Awaited<ReturnType<typeof play>>

/**
 * Plays a scenario on a new server, and compares four caches with that server after each mutation.
 * `changed` is the number of times that a mutation changed a query's result.
 */
export async function measureFreshness({ backend, seed }: Subject): Promise<Measurement> {
  const server = await launchBackend(backend)
  mkdirSync(CACHE, { recursive: true })
  const folder = mkdtempSync(join(CACHE, 'freshness-'))
  try {
    return await play(await seed(server), server.specUrl, folder)
  } finally {
    await server.stop()
    rmSync(folder, { recursive: true, force: true })
  }
}
