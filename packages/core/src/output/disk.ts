import {
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { getErrorCode } from '../diagnostics/error.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { hashContent, hashFile } from '../utils/hash.ts'

/** The manifest, the lock and temporary files all start so. */
export const OWN_PREFIX = '.openapi-hooks.'

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    if (getErrorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

/** Git may check a committed folder out with CRLF, which is no edit. */
const withUnixLines = (text: string): string => text.replaceAll('\r\n', '\n')

export const contentHash = (content: string | Buffer): string =>
  hashContent(content.includes('\r') ? withUnixLines(content.toString()) : content)

/** Quicker than reading the file, where it is most likely as it was written. */
export function hashIfAmong(path: string, likely: string[]): string | undefined {
  const hash =
    likely.length > 0 && statSync(path, { throwIfNoEntry: false })?.isFile() && hashFile(path)
  return likely.find((known) => known === hash)
}

const encoded = new WeakMap<GeneratedFile, Buffer>()

/** Encoded once, for its hash and for the disk. */
export function bytesOf(file: GeneratedFile): Buffer {
  const bytes = encoded.get(file) ?? Buffer.from(file.content)
  encoded.set(file, bytes)
  return bytes
}

const hashes = new WeakMap<GeneratedFile, string>()

/** A run looks at each of its files several times, and the types may be megabytes long. */
export function hashOfFile(file: GeneratedFile): string {
  const hash = hashes.get(file) ?? contentHash(bytesOf(file))
  hashes.set(file, hash)
  return hash
}

/** A file of the folder. Most runs only need its hash, so it is decoded when it is asked for. */
export function storedFile(folder: string, path: string): GeneratedFile {
  const bytes = readFileSync(join(folder, path))
  let content: string | undefined
  const file = {
    path,
    get content() {
      content ??= withUnixLines(bytes.toString())
      return content
    },
  }
  hashes.set(file, contentHash(bytes))
  return file
}

const RENAME_ATTEMPTS = 20

function rename(from: string, to: string, attempt = 1): void {
  try {
    renameSync(from, to)
  } catch (error) {
    // Windows refuses while a scanner or an editor has the target open, which is never for long.
    const isBusy =
      process.platform === 'win32' && /EPERM|EBUSY|EACCES/.test(getErrorCode(error) ?? '')
    if (!isBusy || attempt === RENAME_ATTEMPTS) throw error
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25)
    rename(from, to, attempt + 1)
  }
}

/** A reader sees the old file or the new one. The temporary file is in `folder`, on the same disk. */
export function writeAtomically(folder: string, path: string, content: string | Buffer): void {
  const target = join(folder, path)
  const temporary = join(folder, `${OWN_PREFIX}${process.pid}-${threadId}.tmp`)
  mkdirSync(dirname(target), { recursive: true })
  try {
    writeFileSync(temporary, content)
    rename(temporary, target)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

/** Removes a file from `folder`, and each folder in between that this leaves empty. */
export function removeWithEmptyParents(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true })
  try {
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
      rmdirSync(join(folder, parent))
    }
  } catch {
    // The folder holds other files, so it stays.
  }
}
