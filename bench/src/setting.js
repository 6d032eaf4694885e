import { statSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, release, totalmem, type } from 'node:os'
import { basename } from 'node:path'
import { getInstalledVersion, REPOSITORY, readManifest } from './packages.js'
import { countOperations } from './spec/operations.js'
import { formatBytes } from './units.js'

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

/** Describes the spec, hardware and versions, so that a reader can repeat or judge a run. */
export function describeEnvironment({ file, document }, runs) {
  const { name, version } = readManifest(REPOSITORY)
  const versions = PACKAGES.map((each) => `${each} ${getInstalledVersion(each)}`)
  const memory = `${(totalmem() / 2 ** 30).toFixed(1)} GiB`
  return [
    `Spec: ${basename(file)}, ${formatBytes(statSync(file).size)}, ${countOperations(document)} operations`,
    `Hardware: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, load ${loadavg()[0].toFixed(2)}`,
    `System: ${type()} ${release()} ${process.arch}, Node ${process.versions.node}`,
    `Versions: ${name} ${version}, ${versions.join(', ')}`,
    `Runs per median: ${runs}`,
  ].join('\n')
}
