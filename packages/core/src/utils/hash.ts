import { createHash, hash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'

const HASH_LENGTH = 20
const CHUNK_BYTES = 256 * 1024

/** Returns a short hash for detecting changes. It is not meant for security. */
export const hashContent = (content: string | Uint8Array): string =>
  hash('sha1', content).slice(0, HASH_LENGTH)

let chunk: Buffer | undefined

/**
 * Returns the same hash as `hashContent` of the file's bytes. The file is read through one small,
 * reused buffer, because allocating memory for all of it costs more than the hashing.
 */
export function hashFile(path: string): string {
  chunk ??= Buffer.allocUnsafe(CHUNK_BYTES)
  const digest = createHash('sha1')
  const file = openSync(path, 'r')
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) {
      digest.update(chunk.subarray(0, size))
    }
  } finally {
    closeSync(file)
  }
  return digest.digest('hex').slice(0, HASH_LENGTH)
}
