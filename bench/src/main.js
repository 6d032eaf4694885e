import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readFlags } from './flags.js'
import { Generation } from './generation.js'
import { cold } from './measures/cold.js'
import { page } from './measures/page.js'
import { size } from './measures/size.js'
import { tenfold } from './measures/tenfold.js'
import { tsc } from './measures/tsc.js'
import { unchanged } from './measures/unchanged.js'
import { flat, watch } from './measures/watch.js'
import { REPOSITORY } from './packages.js'
import { report } from './report.js'
import { progress } from './sample.js'
import { savedPeers, savePeers } from './saved-peers.js'
import { describeSetting } from './setting.js'
import { readSpec } from './spec/document.js'
import { heyApi } from './tools/hey-api.js'
import { kubb } from './tools/kubb.js'
import { openapiTypescript } from './tools/openapi-typescript.js'
import { orval } from './tools/orval.js'
import { ours } from './tools/ours.js'

const MEASURES = { cold, unchanged, watch, flat, tsc, size, page, tenfold }
const PEERS = [heyApi, orval, kubb, openapiTypescript]
const JUDGED_BY_COLD = ['unchanged', 'watch']

const flags = readFlags(process.argv.slice(2))
const { specFile, runs, edits, peers, measures, isAlone } = flags
const missing = [specFile, join(REPOSITORY, 'dist')].find((path) => !existsSync(path))
if (missing) {
  console.error(`${missing} does not exist.`)
  process.exit(2)
}

const spec = readSpec(specFile)
console.log(describeSetting(spec, runs))

const tools = [ours, ...PEERS.filter(({ name }) => peers.includes(name))]
const generations = tools.map((tool) => new Generation(tool, specFile))
const needsCold = measures.some((name) => JUDGED_BY_COLD.includes(name))
const saved = isAlone ? savedPeers(specFile) : {}
const results = needsCold ? { cold: saved.cold ?? {} } : {}

for (const name of new Set(needsCold && peers.length > 0 ? ['cold', ...measures] : measures)) {
  try {
    const figures = await MEASURES[name]({ spec, runs, edits, generations })
    savePeers(specFile, name, figures)
    results[name] = { ...saved[name], ...figures }
  } catch (error) {
    progress(`${name}: ${error.message}`)
    results[name] = { ours: { error: error.message } }
  }
}

process.exitCode = report(results, flags) ? 0 : 1
