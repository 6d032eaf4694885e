import { bytes, duration, percent, times } from './units.js'

/** Resident memory wanders by a few hundredths as the collector comes and goes. */
const FLAT_GROWTH = 0.1

/** Ours against the peers' whole run, which is what they do at every start and for every edit. */
const fasterBy = (factor, title, measure, key = 'ms') => ({
  title,
  measure,
  key,
  peers: { measure: 'cold', key: 'ms' },
  unit: duration,
  target: `${factor}× faster`,
  judge: (own, best) =>
    best && { ratio: `${times(best / own)} faster`, holds: best / own >= factor },
})

const shareOfBest = (own, best, holds) => best && { ratio: `${times(own / best)} of it`, holds }

const growth = (title, key, unit) => ({
  title,
  measure: 'tenfold',
  target: 'at most 12×',
  alone: ({ small, large }) => ({
    figure: `${unit(small[key])} to ${unit(large[key])}`,
    ratio: times(large[key] / small[key]),
    holds: large[key] <= small[key] * 12,
  }),
})

const firstPage = (title, state) => ({
  title: ({ spec = 'a small spec' }) => `first page, ${title} (${spec})`,
  measure: 'page',
  target: 'under +10%',
  alone(figures) {
    const [before, after] = [figures[`${state}Without`].ms, figures[`${state}With`].ms]
    const added = after / before - 1
    return {
      figure: `${duration(before)} to ${duration(after)}`,
      ratio: percent(added),
      holds: added < 0.1,
    }
  },
})

/** A row has `judge`, which compares our figure with the best peer's, or `alone`. */
export const TARGETS = [
  fasterBy(6, 'cold, until JavaScript is on disk', 'cold', 'scriptMs'),
  fasterBy(2, 'cold, with types', 'cold'),
  fasterBy(20, 'nothing changed', 'unchanged'),
  fasterBy(8, 'one schema edited in watch mode', 'watch'),
  {
    title: 'peak memory',
    measure: 'cold',
    key: 'peak',
    unit: bytes,
    target: 'at most 1×',
    judge: (own, best) => shareOfBest(own, best, own <= best),
  },
  {
    title: ({ edits = 'many' }) => `memory over ${edits} edits, with Vite's`,
    measure: 'flat',
    target: `under ${percent(FLAT_GROWTH)}`,
    alone: ({ early, late }) => ({
      figure: `${bytes(early)} to ${bytes(late)}`,
      ratio: percent(late / early - 1),
      holds: late / early - 1 < FLAT_GROWTH,
    }),
  },
  {
    title: ({ baselineMs }) =>
      `tsc, over ${baselineMs ? duration(baselineMs) : 'the time'} with no generated code`,
    measure: 'tsc',
    key: 'addedMs',
    unit: duration,
    target: 'at most 0.5×',
    // On a small spec, noise can put a peer below the baseline.
    judge: (own, best) => best > 0 && shareOfBest(own, best, own <= best / 2),
  },
  {
    title: ({ id = 'any' }) => `one query hook (${id})`,
    measure: 'size',
    key: 'one',
    unit: bytes,
    target: 'at most 3,000 B',
    judge: (own, best) => ({ ...shareOfBest(own, best), holds: own <= 3000 }),
  },
  {
    title: ({ count = 100 }) => `${count} query hooks`,
    measure: 'size',
    key: 'many',
    unit: bytes,
    rival: 'orval',
    target: "100 under Orval's",
    judge: (own, orval, { count }) =>
      shareOfBest(own, orval, count === 100 ? own < orval : undefined),
  },
  growth('ten times the spec, time', 'ms', duration),
  growth('ten times the spec, memory', 'peak', bytes),
  firstPage('cold', 'cold'),
  firstPage('nothing changed', 'warm'),
]
