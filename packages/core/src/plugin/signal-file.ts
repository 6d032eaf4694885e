import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let folder: string | undefined
let count = 0

/**
 * The folder is outside the project, because watchers often skip `node_modules` and the user would
 * see a file anywhere else.
 */
function createTemporaryFolder(): string {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'openapi-hooks-')))
  process.once('exit', () => rmSync(path, { recursive: true, force: true }))
  return path
}

/** Triggers a rebuild in a bundler that has no API for that, by changing a file that it watches. */
export class SignalFile {
  readonly path: string
  #signals = 0

  constructor() {
    folder ??= createTemporaryFolder()
    this.path = join(folder, `signal-${count++}`)
    writeFileSync(this.path, '')
  }

  signal(): void {
    // esbuild compares contents, so each signal writes a new number.
    writeFileSync(this.path, String(++this.#signals))
  }
}
