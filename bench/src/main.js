import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readFlags } from './flags.js'
import { Generation } from './generation.js'
import { measureCold } from './measures/cold.js'
import { measureDecoding } from './measures/decoding.js'
import { measureInvalidation } from './measures/invalidation.js'
import { measureFirstPage } from './measures/page.js'
import { measureMutationSize, measureSize } from './measures/size.js'
import { measureTenfold } from './measures/tenfold.js'
import { measureTsc } from './measures/tsc.js'
import { measureUnchanged } from './measures/unchanged.js'
import { measureMemoryGrowth, measureWatch } from './measures/watch.js'
import { REPOSITORY } from './packages.js'
import { printReport } from './report.js'
import { logProgress } from './sample.js'
import { readSavedPeers, savePeers } from './saved-peers.js'
import { describeEnvironment } from './setting.js'
import { readSpec } from './spec/document.js'
import { heyApi } from './tools/hey-api.js'
import { kubb } from './tools/kubb.js'
import { openapiTypescript } from './tools/openapi-typescript.js'
import { orval } from './tools/orval.js'
import { ours } from './tools/ours.js'

const MEASURES = {
  cold: measureCold,
  unchanged: measureUnchanged,
  watch: measureWatch,
  flat: measureMemoryGrowth,
  tsc: measureTsc,
  size: measureSize,
  page: measureFirstPage,
  tenfold: measureTenfold,
  invalidation: measureInvalidation,
  mutation: measureMutationSize,
  decoding: measureDecoding,
}
const PEERS = [heyApi, orval, kubb, openapiTypescript]
/** These measures are compared with the peers' cold run. */
const JUDGED_BY_COLD = ['unchanged', 'watch']

const flags = readFlags(process.argv.slice(2))
const { specFile, runs, edits, peers, measures, skipsPeers } = flags
const missing = [specFile, join(REPOSITORY, 'dist')].find((path) => !existsSync(path))
if (missing) {
  console.error(`${missing} does not exist.`)
  process.exit(2)
}

const spec = readSpec(specFile)
console.log(describeEnvironment(spec, runs))

const tools = [ours, ...PEERS.filter(({ name }) => peers.includes(name))]
const generations = tools.map((tool) => new Generation(tool, specFile))
const needsCold = measures.some((name) => JUDGED_BY_COLD.includes(name))
const saved = skipsPeers ? readSavedPeers(specFile) : {}
const results = needsCold ? { cold: saved.cold ?? {} } : {}

for (const name of new Set(needsCold && peers.length > 0 ? ['cold', ...measures] : measures)) {
  try {
    const figures = await MEASURES[name]({ spec, runs, edits, generations })
    savePeers(specFile, name, figures)
    results[name] = { ...saved[name], ...figures }
  } catch (error) {
    logProgress(`${name}: ${error.message}`)
    results[name] = { ours: { error: error.message } }
  }
}

process.exitCode = printReport(results, flags) ? 0 : 1
