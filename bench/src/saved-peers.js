import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from './app.js'
import { BENCH, SCRATCH } from './packages.js'

/** Figures are valid for one spec and one set of package versions, so the path hashes both. */
function getFiguresPath(specFile) {
  const hash = createHash('sha1')
    .update(readFileSync(specFile))
    .update(readFileSync(join(BENCH, 'package.json')))
  return `peers/${hash.digest('hex')}.json`
}

/** Returns the peers' latest figures, keyed by measure and then by peer. */
export function readSavedPeers(specFile) {
  const file = join(SCRATCH, getFiguresPath(specFile))
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
}

export function savePeers(specFile, measure, { ours: _, ...peers }) {
  const saved = readSavedPeers(specFile)
  const savedAt = new Date().toISOString()
  for (const [name, figures] of Object.entries(peers)) {
    saved[measure] = { ...saved[measure], [name]: { ...figures, savedAt } }
  }
  writeFiles(SCRATCH, { [getFiguresPath(specFile)]: JSON.stringify(saved, null, 2) })
}
