import { join } from 'node:path'
import { writeFiles } from '../app.js'
import { Generation } from '../generation.js'
import { SCRATCH } from '../packages.js'
import { sample } from '../sample.js'
import { multiply } from '../spec/multiply.js'
import { ours } from '../tools/ours.js'

/** Each run is long and varies little, so a few runs are enough. */
const MAX_RUNS = 3

/** Both specs are written as minified JSON, which keeps the larger one under the size limit. */
function createSubject(name, document) {
  writeFiles(SCRATCH, { [`${name}.json`]: JSON.stringify(document) })
  const generation = new Generation(ours, join(SCRATCH, `${name}.json`), name)
  return { name, run: () => generation.runCold() }
}

export async function measureTenfold({ runs, spec: { document } }) {
  const subjects = [
    createSubject('small', document),
    createSubject('large', multiply(document, 10)),
  ]
  const { small, large } = await sample('tenfold', Math.min(runs, MAX_RUNS), subjects)
  const error = small.error ?? large.error
  if (error) throw new Error(error)
  if (large.hooks < small.hooks * 9) {
    throw new Error('the larger spec did not produce ten times the hooks')
  }
  return { ours: { small, large } }
}
