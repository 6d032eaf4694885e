import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { RemoteCache } from '../load/remote/index.ts'
import { writeAtomically } from '../output/disk.ts'
import { hashContent } from '../utils/hash.ts'

/** Keeps downloaded specs in the cache folder. Like the cache, it may fail without harm. */
export function createRemoteCache(folder: string | undefined, output: string): RemoteCache {
  // Two APIs may fetch one address with different credentials.
  const nameOf = (address: string) => `${hashContent(`${output} ${address}`)}.copy.json`
  return {
    read(address) {
      try {
        const copy = folder && JSON.parse(readFileSync(join(folder, nameOf(address)), 'utf8'))
        return copy
          ? { ...copy, url: copy.url ?? address, bytes: Buffer.from(copy.bytes, 'base64') }
          : undefined
      } catch {
        return undefined
      }
    },
    write(address, copy) {
      // The address may hold a token, so it is stored only where a redirect changed it.
      const url = copy.url === address ? undefined : copy.url
      const json = JSON.stringify({ ...copy, url, bytes: copy.bytes.toString('base64') })
      try {
        if (folder) writeAtomically(folder, nameOf(address), json)
      } catch {
        // The next process has no copy to fall back on.
      }
    },
  }
}
