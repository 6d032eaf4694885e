import { formatBytes, formatDuration } from './units.js'

/** A peer this many times slower than the best cannot become the best, so it runs only once. */
const MAX_SLOWDOWN = 3

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const logProgress = (line) => console.error(`[${process.uptime().toFixed(0)} s] ${line}`)

function describe({ ms, peak, hooks }) {
  const parts = [ms && formatDuration(ms), peak && formatBytes(peak), hooks && `${hooks} hooks`]
  return parts.filter(Boolean).join(', ') || 'done'
}

function summarize(samples) {
  const medians = Object.entries(samples[0]).map(([key, first]) => [
    key,
    typeof first === 'number' ? median(samples.map((each) => each[key])) : first,
  ])
  return { ...Object.fromEntries(medians), runs: samples.length }
}

/**
 * Runs the subjects in turn, round after round, so that a slow period affects all equally.
 * Returns each subject's medians or error, keyed by its name.
 */
export async function sample(title, runs, subjects) {
  const states = subjects.map((subject) => ({ ...subject, samples: [] }))
  const getFirstMs = ({ samples }) => samples[0]?.ms ?? Number.POSITIVE_INFINITY

  for (let round = 1; round <= runs; round++) {
    const bestMs = Math.min(...states.filter(({ isPeer }) => isPeer).map(getFirstMs))
    for (const state of states) {
      if (state.error || (state.isPeer && getFirstMs(state) > bestMs * MAX_SLOWDOWN)) continue
      try {
        state.samples.push(await state.run())
      } catch (error) {
        state.error = error.message
      }
      logProgress(
        `${title} ${round}/${runs} ${state.name}: ${state.error ?? describe(state.samples.at(-1))}`,
      )
    }
  }
  return Object.fromEntries(
    states.map(({ name, samples, error }) => [name, error ? { error } : summarize(samples)]),
  )
}

/** Creates a subject for `sample` from each tool's generation. */
export const createSubjects = (generations, run) =>
  generations.map((generation) => ({
    name: generation.tool.name,
    isPeer: generation.tool.name !== 'ours',
    run: () => run(generation),
  }))
