import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from './app.js'
import { BENCH, SCRATCH } from './packages.js'

/** Figures hold for one spec and one set of versions. */
function pathOf(specFile) {
  const hash = createHash('sha1')
    .update(readFileSync(specFile))
    .update(readFileSync(join(BENCH, 'package.json')))
  return `peers/${hash.digest('hex')}.json`
}

/** The peers' latest figures, by measure and then by peer. */
export function savedPeers(specFile) {
  const file = join(SCRATCH, pathOf(specFile))
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
}

export function savePeers(specFile, measure, { ours: _, ...peers }) {
  const saved = savedPeers(specFile)
  const savedAt = new Date().toISOString()
  for (const [name, figures] of Object.entries(peers)) {
    saved[measure] = { ...saved[measure], [name]: { ...figures, savedAt } }
  }
  writeFiles(SCRATCH, { [pathOf(specFile)]: JSON.stringify(saved, null, 2) })
}
