import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { ResolvedOptions } from '../config/options.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Inputs } from '../load/inputs.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { hashOfFile, storedFile, writeAtomically } from '../output/disk.ts'
import { hashContent } from '../utils/hash.ts'
import type { Fingerprints } from './changes.ts'

/** All that a run makes of its inputs. */
export interface Outcome {
  files: GeneratedFile[]
  baseUrl: string
  warnings: Diagnostic[]
  fingerprints: Fingerprints
}

/** An outcome less the contents of its files, which the generated folder already holds. */
interface Entry extends Omit<Outcome, 'files'> {
  key: string
  inputs: [path: string, hash: string | null][]
  files: [path: string, hash: string][]
}

export function findCacheFolder(root: string): string | undefined {
  const modules = join(root, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache/openapi-hooks')
  return dirname(root) === root ? undefined : findCacheFolder(dirname(root))
}

/** Undefined when an option is a function, which may give something else each time. */
function keyOf({ onGenerated: _, ...shaping }: ResolvedOptions): string | undefined {
  // An emitter's `emit` may be a method of its class, which JSON does not see.
  let hasFunction = !!shaping.emitters?.length
  try {
    const json = JSON.stringify([process.env.OPENAPI_HOOKS_BUILD, shaping], (_key, value) => {
      hasFunction ||= typeof value === 'function'
      return value
    })
    return hasFunction ? undefined : hashContent(json)
  } catch {
    // A document that contains itself, which the load stage reports.
    return undefined
  }
}

function intactFiles(folder: string, hashes: Entry['files']): GeneratedFile[] | undefined {
  const files = hashes.map(([path]) => storedFile(folder, path))
  return files.every((file, index) => hashOfFile(file) === hashes[index]?.[1]) ? files : undefined
}

/** Lets a run skip the first three stages. A cache that cannot be read or written is no fault. */
export class Cache {
  readonly #options: ResolvedOptions
  readonly #folder: string | undefined
  readonly #name: string
  /** Taken as a run starts, since the user may change `input.document` while it goes on. */
  #key: string | undefined
  #entry: Entry | undefined

  constructor(options: ResolvedOptions) {
    this.#options = options
    this.#folder = findCacheFolder(options.root)
    this.#name = `${hashContent(options.output)}.json`
  }

  /** The last run's outcome, if its options, its inputs and its files are all as they were. */
  lookUp(inputs: Inputs): Outcome | undefined {
    this.#key = keyOf(this.#options)
    try {
      if (this.#entry === undefined && this.#folder) {
        this.#entry = JSON.parse(readFileSync(join(this.#folder, this.#name), 'utf8'))
      }
      const entry = this.#entry
      if (!entry || !this.#key || entry.key !== this.#key || !inputs.adopt(entry.inputs)) return
      const files = intactFiles(this.#options.output, entry.files)
      return files && { ...entry, files }
    } catch {
      return undefined
    }
  }

  save(inputs: Inputs, outcome: Outcome): void {
    if (!this.#key) return
    this.#entry = {
      ...outcome,
      key: this.#key,
      inputs: [...inputs.hashes],
      files: outcome.files.map((file) => [file.path, hashOfFile(file)]),
    }
    try {
      if (this.#folder) writeAtomically(this.#folder, this.#name, JSON.stringify(this.#entry))
    } catch {
      // The next process generates again.
    }
  }
}
