import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hashOf } from '../hash.ts'
import type { Copies } from '../load/remote.ts'
import { writeAtomically } from '../output/disk.ts'

/** Keeps downloaded specs in the cache folder. Like the cache, it may fail without harm. */
export function copiesIn(folder: string | undefined, output: string): Copies {
  // Two APIs may fetch one address with different credentials.
  const nameOf = (address: string) => `${hashOf(`${output} ${address}`)}.copy.json`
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
