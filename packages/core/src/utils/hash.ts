import { createHash, hash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'

const HASH_LENGTH = 20
const CHUNK_BYTES = 256 * 1024

/** Tells contents apart. Nothing relies on it for security. */
export const hashContent = (content: string | Uint8Array): string =>
  hash('sha1', content).slice(0, HASH_LENGTH)

let chunk: Buffer | undefined

/** `hashOf` a file's bytes, through one small buffer: fresh memory costs more than the hashing. */
export function hashFile(path: string): string {
  chunk ??= Buffer.allocUnsafe(CHUNK_BYTES)
  const digest = createHash('sha1')
  const file = openSync(path, 'r')
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk))
      digest.update(chunk.subarray(0, size))
  } finally {
    closeSync(file)
  }
  return digest.digest('hex').slice(0, HASH_LENGTH)
}
