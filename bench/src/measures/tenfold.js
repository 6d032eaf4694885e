import { join } from 'node:path'
import { writeFiles } from '../app.js'
import { Generation } from '../generation.js'
import { SCRATCH } from '../packages.js'
import { sample } from '../sample.js'
import { multiply } from '../spec/multiply.js'
import { ours } from '../tools/ours.js'

/** Each run is long, and so varies little. */
const MOST_RUNS = 3

/** Both sizes are minified JSON, which keeps the larger under the limit for one file. */
function subjectOf(name, document) {
  writeFiles(SCRATCH, { [`${name}.json`]: JSON.stringify(document) })
  const generation = new Generation(ours, join(SCRATCH, `${name}.json`), name)
  return { name, run: () => generation.cold() }
}

export async function tenfold({ runs, spec: { document } }) {
  const subjects = [subjectOf('small', document), subjectOf('large', multiply(document, 10))]
  const { small, large } = await sample('tenfold', Math.min(runs, MOST_RUNS), subjects)
  const error = small.error ?? large.error
  if (error) throw new Error(error)
  if (large.hooks < small.hooks * 9)
    throw new Error('the larger spec did not give ten times the hooks')
  return { ours: { small, large } }
}
