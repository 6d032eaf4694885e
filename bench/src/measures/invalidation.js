import { join } from 'node:path'
import { writeFiles } from '../app.js'
import { Generation } from '../generation.js'
import { getChildScript, SCRATCH } from '../packages.js'
import { runForFigures } from '../process.js'
import { sample } from '../sample.js'
import { OBJECTS_PER_PROJECT, TRACKER_SPEC } from '../spec/tracker.js'
import { ours } from '../tools/ours.js'

/** Each run is already the median of several mutations. */
const MAX_RUNS = 3

/** The mutation changes one query in `milestones`. */
const CACHES = {
  small: { queries: 200, milestones: 10 },
  large: { queries: 2000, milestones: 10 },
  allChanged: { queries: 200, milestones: 1 },
}

async function timeInvalidation({ folder, output }, { queries, milestones }) {
  const args = ['--expose-gc', getChildScript('invalidation.js'), output, queries, milestones]
  const figures = await runForFigures(args, folder)
  return { ...figures, queries, objects: queries * OBJECTS_PER_PROJECT }
}

/**
 * Times what invalidation adds to a mutation that closes an issue. The list is refetched
 * first, and shows that a milestone has changed. The other lists that embed it follow.
 *
 * The baseline is the same mutation with `invalidates: false`, followed by the same refetches. That
 * leaves out TanStack Query's own work, such as structural sharing. There is no network.
 */
export async function measureInvalidation({ runs }) {
  writeFiles(SCRATCH, { 'tracker.json': JSON.stringify(TRACKER_SPEC) })
  const generation = new Generation(ours, join(SCRATCH, 'tracker.json'), 'invalidation')
  await generation.runCold()
  const subjects = Object.entries(CACHES).map(([name, cache]) => ({
    name,
    run: () => timeInvalidation(generation, cache),
  }))
  const figures = await sample('invalidation', Math.min(runs, MAX_RUNS), subjects)
  return { ours: Object.values(figures).find(({ error }) => error) ?? figures }
}
