import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { RemoteCache } from '../load/remote/index.ts'
import { writeAtomically } from '../output/disk.ts'
import { hashContent } from '../utils/hash.ts'

/** Stores downloaded specs in the cache folder. Failing to read or write one is not an error. */
export function createRemoteCache(folder: string | undefined, output: string): RemoteCache {
  // The name includes the output folder, since two APIs may fetch one URL with other credentials.
  const getFileName = (specUrl: string) => `${hashContent(`${output} ${specUrl}`)}.copy.json`
  return {
    read(specUrl) {
      try {
        const copy = folder && JSON.parse(readFileSync(join(folder, getFileName(specUrl)), 'utf8'))
        return copy
          ? { ...copy, url: copy.url ?? specUrl, bytes: Buffer.from(copy.bytes, 'base64') }
          : undefined
      } catch {
        return undefined
      }
    },
    write(specUrl, copy) {
      // The URL may hold a token, so it is stored only when a redirect changed it.
      const url = copy.url === specUrl ? undefined : copy.url
      const json = JSON.stringify({ ...copy, url, bytes: copy.bytes.toString('base64') })
      try {
        if (folder) writeAtomically(folder, getFileName(specUrl), json)
      } catch {
        // The next process then has nothing to fall back on, and downloads the spec again.
      }
    },
  }
}
