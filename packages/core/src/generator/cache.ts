import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { ResolvedOptions } from '../config/options.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Inputs } from '../load/inputs.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { hashGeneratedFile, readGeneratedFile, writeAtomically } from '../output/disk.ts'
import { hashContent } from '../utils/hash.ts'
import type { Fingerprints } from './changes.ts'

/** Everything that a later run needs in order to skip load, IR and emit. */
export interface CachedRun {
  files: GeneratedFile[]
  baseUrl: string
  warnings: Diagnostic[]
  fingerprints: Fingerprints
}

/**
 * A run as it is stored. Its files are only hashes, since the generated folder has their contents.
 */
interface Entry extends Omit<CachedRun, 'files'> {
  key: string
  inputs: [path: string, hash: string | null][]
  files: [path: string, hash: string][]
}

/** Returns our folder in the nearest `node_modules`, or undefined when there is none. */
export function findCacheFolder(root: string): string | undefined {
  const modules = join(root, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache/openapi-hooks')
  return dirname(root) === root ? undefined : findCacheFolder(dirname(root))
}

/** Returns undefined when an option is a function, whose result may differ from run to run. */
function computeCacheKey({ onGenerated: _, ...options }: ResolvedOptions): string | undefined {
  // An emitter's `emit` may be a method on its prototype, which JSON.stringify does not visit.
  let hasFunction = !!options.emitters?.length
  try {
    const json = JSON.stringify([process.env.OPENAPI_HOOKS_BUILD, options], (_key, value) => {
      hasFunction ||= typeof value === 'function'
      return value
    })
    return hasFunction ? undefined : hashContent(json)
  } catch {
    // `input.document` is circular. The load stage reports that.
    return undefined
  }
}

function readIntactFiles(folder: string, hashes: Entry['files']): GeneratedFile[] | undefined {
  const files = hashes.map(([path]) => readGeneratedFile(folder, path))
  return files.every((file, index) => hashGeneratedFile(file) === hashes[index]?.[1])
    ? files
    : undefined
}

/** Lets a run skip load, IR and emit. A cache that cannot be read or written is ignored. */
export class Cache {
  readonly #options: ResolvedOptions
  readonly #folder: string | undefined
  readonly #name: string
  /**
   * The key is computed when a run starts, since `input.document` may be changed during the run.
   */
  #key: string | undefined
  #entry: Entry | undefined

  constructor(options: ResolvedOptions) {
    this.#options = options
    this.#folder = findCacheFolder(options.root)
    this.#name = `${hashContent(options.output)}.json`
  }

  /** Returns the last run, if its options, its inputs and its generated files are all unchanged. */
  lookUp(inputs: Inputs): CachedRun | undefined {
    this.#key = computeCacheKey(this.#options)
    try {
      if (this.#entry === undefined && this.#folder) {
        this.#entry = JSON.parse(readFileSync(join(this.#folder, this.#name), 'utf8'))
      }
      const entry = this.#entry
      if (!entry || !this.#key || entry.key !== this.#key) return undefined
      if (!inputs.adoptIfUnchanged(entry.inputs)) return undefined
      const files = readIntactFiles(this.#options.output, entry.files)
      return files && { ...entry, files }
    } catch {
      return undefined
    }
  }

  save(inputs: Inputs, run: CachedRun): void {
    if (!this.#key) return
    this.#entry = {
      ...run,
      key: this.#key,
      inputs: [...inputs.hashes],
      files: run.files.map((file) => [file.path, hashGeneratedFile(file)]),
    }
    try {
      if (this.#folder) writeAtomically(this.#folder, this.#name, JSON.stringify(this.#entry))
    } catch {
      // Without a cache entry, the next process simply generates again.
    }
  }
}
