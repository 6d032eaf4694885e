import { beforeAll, expect, test } from 'vitest'
import { type Measurement, measureFreshness, type Run } from './measure.ts'
import type { Subject } from './scenario.ts'

interface Figures {
  /** How many results the scenario's mutations change in all. */
  changed: number
  /** Exactly what `invalidation: 'paths'` does. */
  paths: { stale: number; refetches: number }
  /** The most that is allowed with no options. By default, a tenth of `changed` may stay stale. */
  limits?: { stale: number; refetches: number }
}

const TIMEOUT_MS = 900_000

const TITLES = {
  default: 'no options',
  third: 'a third on screen',
  all: "invalidation: 'all'",
  paths: "invalidation: 'paths'",
}

const listCases = ({ stale }: Run) => stale.map((line) => `\n    ${line}`).join('')

function formatReport(heading: string, { changed, runs }: Measurement) {
  const lines = Object.entries(TITLES).map(([name, title]) => {
    const run = runs[name as keyof typeof TITLES]
    const cases = process.env.LIST_STALE ? listCases(run) : ''
    return `  ${title}: ${run.stale.length} of ${changed} stale, ${run.refetches} refetches${cases}`
  })
  return `${heading}\n${lines.join('\n')}\n`
}

/** Adds the tests of how fresh the cache stays. `LIST_STALE=1` prints each stale result. */
export function testFreshness(subject: Subject, { changed, paths, limits }: Figures) {
  let measurement: Measurement

  beforeAll(async () => {
    measurement = await measureFreshness(subject)
    // Some reporters hide the console of a test that passes.
    process.stdout.write(formatReport(subject.backend.heading, measurement))
  }, TIMEOUT_MS)

  test(`the mutations change ${changed} results`, () => {
    expect(measurement.changed).toBe(changed)
  })

  const maxStale = limits?.stale ?? Math.floor(changed / 10)
  test(`with no options, at most ${maxStale} stay stale`, () => {
    const run = measurement.runs.default
    expect(run.stale.length, listCases(run)).toBeLessThanOrEqual(maxStale)
  })

  if (limits) {
    test(`with no options, there are at most ${limits.refetches} refetches`, () => {
      expect(measurement.runs.default.refetches).toBeLessThanOrEqual(limits.refetches)
    })
  }

  test("with 'all', none stays stale", () => {
    const run = measurement.runs.all
    expect(run.stale.length, listCases(run)).toBe(0)
  })

  test("with 'paths', the path rules alone apply", () => {
    const run = measurement.runs.paths
    expect({ stale: run.stale.length, refetches: run.refetches }, listCases(run)).toEqual(paths)
  })

  test('a query that is not on screen is not fetched', () => {
    expect(measurement.runs.third.fetchedOffScreen).toEqual([])
  })

  test.each(['default', 'third', 'all', 'paths'] as const)(
    'no query is fetched twice for one mutation (%s)',
    (name) => expect(measurement.runs[name].fetchedTwice).toEqual([]),
  )
}
