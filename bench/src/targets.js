import { formatBytes, formatDuration, formatPercent, formatRatio } from './units.js'

/** Resident memory varies by a few percent because of garbage collection. */
const FLAT_GROWTH = 0.1

/** How much a mutation hook may grow over its size with path rules alone. */
const MAX_MUTATION_GROWTH = 1500

const MAX_INVALIDATION_MS = 10

/** Compares our time with the peers' cold run, which they repeat at every start and edit. */
const fasterBy = (factor, title, measure) => ({
  title,
  measure,
  key: 'ms',
  peers: { measure: 'cold', key: 'ms' },
  unit: formatDuration,
  target: `${factor}× faster`,
  judge: (own, best) =>
    best && { ratio: `${formatRatio(best / own)} faster`, holds: best / own >= factor },
})

const compareWithBest = (own, best, holds) =>
  best && { ratio: `${formatRatio(own / best)} of it`, holds }

const growth = (title, measure, key, unit) => ({
  title,
  measure,
  target: 'at most 12×',
  judgeAlone: ({ small, large }) => ({
    figure: `${unit(small[key])} to ${unit(large[key])}`,
    ratio: formatRatio(large[key] / small[key]),
    holds: large[key] <= small[key] * 12,
  }),
})

const firstPage = (title, state) => ({
  title: ({ spec = 'a small spec' }) => `first page, ${title} (${spec})`,
  measure: 'page',
  target: 'under +10%',
  judgeAlone(figures) {
    const [before, after] = [figures[`${state}Without`].ms, figures[`${state}With`].ms]
    const added = after / before - 1
    return {
      figure: `${formatDuration(before)} to ${formatDuration(after)}`,
      ratio: formatPercent(added),
      holds: added < 0.1,
    }
  },
})

const describeCache = ({ queries, objects, refetches }) =>
  `${queries} queries, ${objects.toLocaleString('en')} objects, ${refetches} refetched`

const invalidationTime = (cache, maxMs) => ({
  title: ({ [cache]: figures }) => `invalidation (${figures ? describeCache(figures) : cache})`,
  measure: 'invalidation',
  target: maxMs ? `under ${maxMs} ms` : '',
  judgeAlone: ({ [cache]: { ms } }) => ({ figure: formatDuration(ms), holds: maxMs && ms < maxMs }),
})

function mutationSize(name, earlierBytes) {
  const maxBytes = earlierBytes + MAX_MUTATION_GROWTH
  return {
    title: `one mutation hook (GitHub's issues/${name})`,
    measure: 'mutation',
    target: `at most ${formatBytes(maxBytes)}`,
    judgeAlone: ({ [name]: bytes }) => ({ figure: formatBytes(bytes), holds: bytes <= maxBytes }),
  }
}

const decodingTime = (title, variant, maxRatio) => ({
  title: `decoding 1 MB, ${title}`,
  measure: 'decoding',
  target: `at most ${maxRatio}× JSON.parse`,
  judgeAlone: ({ [variant]: { ms, parseMs } }) => ({
    figure: `${formatDuration(parseMs)} to ${formatDuration(ms)}`,
    ratio: formatRatio(ms / parseMs),
    holds: ms <= parseMs * maxRatio,
  }),
})

/**
 * The rows of the report. A row has either `judge`, which compares our figure with the best peer's,
 * or `judgeAlone`, which needs only our own figures.
 */
export const TARGETS = [
  fasterBy(2, 'cold, with types', 'cold'),
  fasterBy(20, 'nothing changed', 'unchanged'),
  fasterBy(8, 'one schema edited in watch mode', 'watch'),
  {
    title: 'peak memory',
    measure: 'cold',
    key: 'peak',
    unit: formatBytes,
    target: 'at most 1×',
    judge: (own, best) => compareWithBest(own, best, own <= best),
  },
  {
    title: ({ edits = 'many' }) => `memory over ${edits} edits, with Vite's`,
    measure: 'flat',
    target: `under ${formatPercent(FLAT_GROWTH)}`,
    judgeAlone: ({ early, late }) => ({
      figure: `${formatBytes(early)} to ${formatBytes(late)}`,
      ratio: formatPercent(late / early - 1),
      holds: late / early - 1 < FLAT_GROWTH,
    }),
  },
  {
    title: ({ baselineMs }) =>
      `tsc, over ${baselineMs ? formatDuration(baselineMs) : 'the time'} with no generated code`,
    measure: 'tsc',
    key: 'addedMs',
    unit: formatDuration,
    target: 'at most 0.5×',
    // On a small spec, noise can put a peer below the baseline.
    judge: (own, best) => best > 0 && compareWithBest(own, best, own <= best / 2),
  },
  {
    title: ({ id = 'any' }) => `one query hook (${id})`,
    measure: 'size',
    key: 'one',
    unit: formatBytes,
    target: 'at most 3,500 B',
    judge: (own, best) => ({ ...compareWithBest(own, best), holds: own <= 3500 }),
  },
  {
    title: ({ count = 100 }) => `${count} query hooks`,
    measure: 'size',
    key: 'many',
    unit: formatBytes,
    rival: 'orval',
    target: "100 under Orval's",
    judge: (own, orval, { count }) =>
      compareWithBest(own, orval, count === 100 ? own < orval : undefined),
  },
  growth('ten times the spec, time', 'tenfold', 'ms', formatDuration),
  growth('ten times the spec, memory', 'tenfold', 'peak', formatBytes),
  firstPage('cold', 'cold'),
  firstPage('nothing changed', 'warm'),
  decodingTime('dates and camelCase', 'plain', 3),
  decodingTime('with int64 too', 'int64', 6),
  invalidationTime('small', MAX_INVALIDATION_MS),
  invalidationTime('allChanged'),
  growth('invalidation, ten times the cache', 'invalidation', 'ms', formatDuration),
  // These sizes are those of commit 79779ba, the last one before invalidation followed the data.
  mutationSize('create', 4905),
  mutationSize('update', 5000),
]
