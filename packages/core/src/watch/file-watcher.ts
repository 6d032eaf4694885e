import { lstatSync, readlinkSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { FSWatcher } from 'chokidar'
import { unique } from '../utils/json.ts'
import { toPosixPath } from '../utils/paths.ts'

/** Symbolic links may form a loop, so only this many are followed. */
const MAX_LINKS = 40

function getEntryKind(path: string): 'link' | 'folder' | 'other' {
  try {
    const stats = lstatSync(path)
    return stats.isSymbolicLink() ? 'link' : stats.isDirectory() ? 'folder' : 'other'
  } catch {
    return 'other'
  }
}

/**
 * Resolves a path as the operating system would, and adds each symbolic link on the way to `links`.
 * If part of the path is missing, it returns that part, which is the next thing to appear.
 */
function resolveLinks(path: string, links: string[]): string {
  if (dirname(path) === path) return path
  const folder = resolveLinks(dirname(path), links)
  if (getEntryKind(folder) !== 'folder') return folder
  const entry = join(folder, basename(path))
  if (getEntryKind(entry) !== 'link' || links.length === MAX_LINKS) return entry
  links.push(entry)
  return resolveLinks(resolve(folder, readlinkSync(entry)), links)
}

/** Returns the file and each symbolic link that leads to it. A change to any of them matters. */
function listEntriesToWatch(file: string): string[] {
  const links: string[] = []
  return [resolveLinks(file, links), ...links]
}

/** Includes the inode, because a folder that was deleted and created again needs a new watch. */
function identifyFolder(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false })
  return `${folder} ${stats?.ino} ${stats?.birthtimeMs}`
}

/**
 * Calls back when one of a set of files may have changed. It watches their folders, because a watch
 * on a file ends when an editor saves by renaming another file over it.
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
    const entries = unique(files.flatMap(listEntriesToWatch))
    const folders = unique(entries.map((entry) => dirname(entry)))
    const signature = [...entries, ...folders.map(identifyFolder)].join('\n')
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
      // chokidar drops an event that closely follows another, and that may be the last save.
      .on('raw', (_event, path) => {
        if (names.has(basename(path ?? ''))) this.#onChange()
      })
      // The file may have been saved after the run read it and before this watch was ready.
      .on('ready', this.#onChange)
      .on('error', (error) => this.#onError(error as Error))
  }

  async close(): Promise<void> {
    await this.#watcher?.close()
    this.#watcher = undefined
    this.#signature = ''
  }
}
