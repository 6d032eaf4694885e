import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let folder: string | undefined
let count = 0

/** Outside the project, where watchers often skip `node_modules` and the user would see the rest. */
function temporaryFolder(): string {
  const made = realpathSync(mkdtempSync(join(tmpdir(), 'openapi-hooks-')))
  process.once('exit', () => rmSync(made, { recursive: true, force: true }))
  return made
}

/** Starts a rebuild in a bundler that has no call for it, but will watch a file. */
export class SignalFile {
  readonly path: string
  #signals = 0

  constructor() {
    folder ??= temporaryFolder()
    this.path = join(folder, `signal-${count++}`)
    writeFileSync(this.path, '')
  }

  signal(): void {
    // esbuild compares contents.
    writeFileSync(this.path, String(++this.#signals))
  }
}
