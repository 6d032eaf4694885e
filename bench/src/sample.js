import { bytes, duration } from './units.js'

/** A peer this many times slower than the best cannot become the best, so it runs only once. */
const HOPELESS = 3

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const progress = (line) => console.error(`[${process.uptime().toFixed(0)} s] ${line}`)

function describe({ ms, peak, hooks }) {
  const parts = [ms && duration(ms), peak && bytes(peak), hooks && `${hooks} hooks`]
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
 * Runs the subjects in turn, round after round, so that a slow minute costs them all alike.
 * Gives each one's medians, or its error, by name.
 */
export async function sample(title, runs, subjects) {
  const states = subjects.map((subject) => ({ ...subject, samples: [] }))
  const firstMsOf = ({ samples }) => samples[0]?.ms ?? Number.POSITIVE_INFINITY

  for (let round = 1; round <= runs; round++) {
    const bestMs = Math.min(...states.filter(({ isPeer }) => isPeer).map(firstMsOf))
    for (const state of states) {
      if (state.error || (state.isPeer && firstMsOf(state) > bestMs * HOPELESS)) continue
      try {
        state.samples.push(await state.run())
      } catch (error) {
        state.error = error.message
      }
      progress(
        `${title} ${round}/${runs} ${state.name}: ${state.error ?? describe(state.samples.at(-1))}`,
      )
    }
  }
  return Object.fromEntries(
    states.map(({ name, samples, error }) => [name, error ? { error } : summarize(samples)]),
  )
}

/** A subject for each tool. */
export const subjectsOf = (generations, run) =>
  generations.map((generation) => ({
    name: generation.tool.name,
    isPeer: generation.tool.name !== 'ours',
    run: () => run(generation),
  }))
