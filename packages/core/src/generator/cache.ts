import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { hashOf } from '../hash.ts'
import type { Inputs } from '../load/inputs.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import { contentHash, writeAtomically } from '../output/disk.ts'
import { leftoversIn } from '../output/index.ts'
import { manifestText, readManifest } from '../output/manifest.ts'
import type { Fingerprints } from './changes.ts'

/** What a finished run read and wrote. */
export interface RunRecord {
  inputs: [path: string, hash: string | null][]
  /** The paths that the run's result lists. */
  files: string[]
  /** The manifest's hash, which covers every file written. */
  manifest: string
  baseUrl: string
  warnings: Diagnostic[]
  fingerprints: Fingerprints
}

export function cacheFolderOf(root: string): string | undefined {
  const modules = join(root, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache/openapi-hooks')
  return dirname(root) === root ? undefined : cacheFolderOf(dirname(root))
}

/** Lets a run be skipped. A cache that cannot be read or written is no fault. */
export class Cache {
  readonly #options: ResolvedOptions
  readonly #folder: string | undefined
  readonly #name: string
  #record: RunRecord | undefined

  constructor(options: ResolvedOptions) {
    this.#options = options
    this.#folder = cacheFolderOf(options.root)
    this.#name = `${hashOf(options.output)}.json`
  }

  /** Undefined when an option is a function, which may give something else each time. */
  #key(): string | undefined {
    const { onGenerated: _, ...shaping } = this.#options
    let hasFunction = false
    try {
      const json = JSON.stringify([process.env.OPENAPI_HOOKS_BUILD, shaping], (_key, value) => {
        hasFunction ||= typeof value === 'function'
        return value
      })
      return hasFunction ? undefined : hashOf(json)
    } catch {
      // A document that contains itself, which the load stage reports.
      return undefined
    }
  }

  #stored(): RunRecord | undefined {
    if (!this.#folder) return undefined
    try {
      const { key, record } = JSON.parse(readFileSync(join(this.#folder, this.#name), 'utf8'))
      return key === this.#key() ? record : undefined
    } catch {
      return undefined
    }
  }

  #filesOf({ files, manifest: expected }: RunRecord): GeneratedFile[] | undefined {
    const { output } = this.#options
    try {
      const manifest = readManifest(output)
      if (hashOf(manifestText(manifest)) !== expected || leftoversIn(output).length > 0)
        return undefined
      const contents = new Map(
        [...manifest.keys()].map((path) => [path, readFileSync(join(output, path))]),
      )
      const isIntact = [...contents].every(([path, bytes]) =>
        manifest.get(path)?.includes(contentHash(bytes)),
      )
      return isIntact
        ? files.map((path) => ({ path, content: String(contents.get(path)) }))
        : undefined
    } catch {
      return undefined
    }
  }

  /** The last run and its files, if neither its inputs nor its output have changed since. */
  lookUp(inputs: Inputs): { record: RunRecord; files: GeneratedFile[] } | undefined {
    if (!this.#key()) return undefined
    const record = this.#record ?? this.#stored()
    const files = record && inputs.match(record.inputs) ? this.#filesOf(record) : undefined
    if (!record || !files) return undefined
    for (const [path] of record.inputs) inputs.read(path)
    return { record, files }
  }

  save(record: RunRecord): void {
    this.#record = record
    const key = this.#key()
    try {
      if (this.#folder && key)
        writeAtomically(this.#folder, this.#name, JSON.stringify({ key, record }))
    } catch {
      // The next process generates again.
    }
  }
}
