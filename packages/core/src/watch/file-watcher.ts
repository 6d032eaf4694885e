import { lstatSync, readlinkSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { FSWatcher } from 'chokidar'
import { unique } from '../utils/json.ts'
import { toPosixPath } from '../utils/paths.ts'

/** Links may form a loop. */
const MAX_LINKS = 40

function kindOf(path: string): 'link' | 'folder' | 'other' {
  try {
    const stats = lstatSync(path)
    return stats.isSymbolicLink() ? 'link' : stats.isDirectory() ? 'folder' : 'other'
  } catch {
    return 'other'
  }
}

/**
 * Follows a path as the system would, and gives where it ends: at the file, or at the first thing
 * on the way that is missing, which is the next to appear. The links passed are added to `links`.
 */
function follow(path: string, links: string[]): string {
  if (dirname(path) === path) return path
  const folder = follow(dirname(path), links)
  if (kindOf(folder) !== 'folder') return folder
  const entry = join(folder, basename(path))
  if (kindOf(entry) !== 'link' || links.length === MAX_LINKS) return entry
  links.push(entry)
  return follow(resolve(folder, readlinkSync(entry)), links)
}

/** The folder entries that decide what reading the file gives. */
function entriesOf(file: string): string[] {
  const links: string[] = []
  return [follow(file, links), ...links]
}

/** A folder that was deleted and made again needs a new watch. */
function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false })
  return `${folder} ${stats?.ino} ${stats?.birthtimeMs}`
}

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
    const entries = unique(files.flatMap(entriesOf))
    const folders = unique(entries.map((entry) => dirname(entry)))
    const signature = [...entries, ...folders.map(identityOf)].join('\n')
    if (signature === this.#signature) return
    await this.close()
    this.#signature = signature
    if (entries.length === 0) return

    const { watch } = await import('chokidar')
    const paths = [...entries, ...folders]
    const wanted = new Set(paths.map(toPosixPath))
    const names = new Set(paths.map((path) => basename(path)))
    this.#watcher = watch(folders, {
      depth: 0,
      ignoreInitial: true,
      ignored: (path) => !wanted.has(toPosixPath(path)),
      followSymlinks: false,
      atomic: false,
      persistent: false,
    })
      .on('all', this.#onChange)
      // chokidar drops an event that follows another closely, which may be a burst's last save.
      .on('raw', (_event, path) => {
        if (names.has(basename(path ?? ''))) this.#onChange()
      })
      // A save between the run's reading and this watch would be missed.
      .on('ready', this.#onChange)
      .on('error', (error) => this.#onError(error as Error))
  }

  async close(): Promise<void> {
    await this.#watcher?.close()
    this.#watcher = undefined
    this.#signature = ''
  }
}
