import { statSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, release, totalmem, type } from 'node:os'
import { basename } from 'node:path'
import { installedVersionOf, manifestIn, REPOSITORY } from './packages.js'
import { countOperations } from './spec/operations.js'
import { bytes } from './units.js'

const PACKAGES = [
  '@hey-api/openapi-ts',
  'orval',
  '@kubb/core',
  'openapi-typescript',
  'openapi-react-query',
  'typescript',
  'esbuild',
  'vite',
]

/** What a reader needs to know to repeat a run, or to doubt it. */
export function describeSetting({ file, document }, runs) {
  const { name, version } = manifestIn(REPOSITORY)
  const versions = PACKAGES.map((each) => `${each} ${installedVersionOf(each)}`)
  const memory = `${(totalmem() / 2 ** 30).toFixed(1)} GiB`
  return [
    `Spec: ${basename(file)}, ${bytes(statSync(file).size)}, ${countOperations(document)} operations`,
    `Hardware: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, load ${loadavg()[0].toFixed(2)}`,
    `System: ${type()} ${release()} ${process.arch}, Node ${process.versions.node}`,
    `Versions: ${name} ${version}, ${versions.join(', ')}`,
    `Runs behind each median: ${runs}`,
  ].join('\n')
}
