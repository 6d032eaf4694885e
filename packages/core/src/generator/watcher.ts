import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import type { FSWatcher } from 'chokidar'
import { unique } from '../json.ts'

/** The path itself, or the first missing folder on the way to it: the next thing to appear. */
const nextToAppear = (path: string): string =>
  existsSync(dirname(path)) || dirname(path) === path ? path : nextToAppear(dirname(path))

/** A folder that was deleted and made again needs a new watch. */
function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false })
  return `${folder} ${stats?.ino} ${stats?.birthtimeMs}`
}

const slashed = (path: string): string => path.replaceAll('\\', '/')

/**
 * Calls back when one of a set of files may have changed. It watches their folders: a watch on
 * the file itself ends when an editor saves by renaming another over it.
 */
export class FileWatcher {
  readonly #onChange: () => void
  readonly #onError: (error: Error) => void
  #watcher: FSWatcher | undefined
  #signature = ''

  constructor(onChange: () => void, onError: (error: Error) => void) {
    this.#onChange = onChange
    this.#onError = onError
  }

  async watch(files: string[]): Promise<void> {
    const paths = unique(
      files.flatMap((file) => (existsSync(file) ? [file, realpathSync(file)] : nextToAppear(file))),
    )
    const folders = unique(paths.map((path) => dirname(path)))
    const signature = [...paths, ...folders.map(identityOf)].join('\n')
    if (signature === this.#signature) return
    this.#signature = signature
    await this.close()
    if (paths.length === 0) return

    const { watch } = await import('chokidar')
    const wanted = new Set([...paths, ...folders].map(slashed))
    const names = new Set(paths.map((path) => slashed(path).split('/').at(-1)))
    const ignored = (path: string) => !wanted.has(slashed(path))
    this.#watcher = watch(folders, {
      depth: 0,
      ignoreInitial: true,
      ignored,
      atomic: false,
      persistent: false,
    })
      .on('all', this.#onChange)
      // chokidar drops an event that follows another closely, which may be a burst's last save.
      .on(
        'raw',
        (_event, name) =>
          names.has(
            slashed(name ?? '')
              .split('/')
              .at(-1),
          ) && this.#onChange(),
      )
      // A save between the run's reading and this watch would be missed.
      .on('ready', this.#onChange)
      .on('error', (error) => this.#onError(error as Error))
  }

  async close(): Promise<void> {
    await this.#watcher?.close()
    this.#watcher = undefined
  }
}
