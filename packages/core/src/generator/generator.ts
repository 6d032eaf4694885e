import type { GenerateResult, ResolvedOptions } from '../config/options.ts'
import { getUrlInput } from '../config/resolve.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { createCallbackError } from '../diagnostics/error.ts'
import { Inputs } from '../load/inputs.ts'
import { RemoteFiles } from '../load/remote/index.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { writeOutput } from '../output/index.ts'
import type { WritePlan } from '../output/plan.ts'
import { Queue } from '../utils/queue.ts'
import { Cache, type CachedRun, findCacheFolder } from './cache.ts'
import { type Changes, compareWithPreviousRun, type Fingerprints } from './changes.ts'
import { findOldVersions } from './old-versions.ts'
import { createRemoteCache } from './remote-cache.ts'
import { type Logger, Reporter } from './reporter.ts'
import { buildApi, emitFiles, loadSpec } from './stages.ts'

/** A run whose files are on disk. */
export interface Run {
  result: GenerateResult
  baseUrl: string
  isCached: boolean
  /** The operations that differ from the previous run. Undefined for a first or a cached run. */
  changes: Changes | undefined
}

/** Generates one API's folder. A run is load, IR, emit and write, and runs never overlap. */
export class Generator {
  readonly options: ResolvedOptions
  readonly reporter: Reporter
  readonly remote: RemoteFiles
  /** The files that the latest run read or looked for, even if it failed. */
  inputs: Inputs
  readonly #cache: Cache
  readonly #queue = new Queue()
  #fingerprints: Fingerprints | undefined

  constructor(options: ResolvedOptions, logger?: Logger) {
    this.options = options
    this.reporter = new Reporter(options, logger)
    this.#cache = new Cache(options)
    const remoteCache = createRemoteCache(findCacheFolder(options.root), options.output)
    this.remote = new RemoteFiles(getUrlInput(options), remoteCache, (warning) =>
      this.reporter.logWarnings([warning]),
    )
    this.inputs = new Inputs(this.remote)
  }

  /** Brings the folder up to date. An error in the spec rejects, and leaves the folder as it was. */
  run(inputs: Inputs = new Inputs(this.remote)): Promise<Run> {
    return this.#queue.add(async () => {
      this.inputs = inputs
      try {
        await this.remote.prepare()
        const cached = this.#cache.lookUp(inputs)
        const run = await (cached ? this.#restore(cached) : this.#generate(inputs))
        this.remote.saveToCache(inputs.urls)
        return run
      } finally {
        inputs.release()
      }
    })
  }

  /** Returns the files that a run would write, and writes nothing. */
  async preview(): Promise<GenerateResult> {
    const spec = await loadSpec(this.options, new Inputs(this.remote))
    const { files } = await emitFiles(await buildApi(spec, this.options), this.options)
    const warnings = [...(await spec.getWarnings()), ...findOldVersions(this.options, files)]
    return this.#createResult(files, warnings)
  }

  /**
   * Calls `onGenerated`. This is a separate step, so a slow callback does not delay hot updates.
   */
  async notify({ result }: Run): Promise<void> {
    try {
      await this.options.onGenerated?.(result)
    } catch (error) {
      throw createCallbackError('onGenerated', error)
    }
  }

  /** Resolves when no run is under way. */
  idle(): Promise<void> {
    return this.#queue.idle()
  }

  async #generate(inputs: Inputs): Promise<Run> {
    const spec = await loadSpec(this.options, inputs)
    const api = await buildApi(spec, this.options)
    const { files, baseUrl } = await emitFiles(api, this.options)
    const plan = await this.#write(files)

    const { fingerprints, changes } = compareWithPreviousRun(api, this.#fingerprints)
    const warnings = await spec.getWarnings()
    this.#fingerprints = fingerprints
    this.#cache.save(inputs, { files, baseUrl, warnings, fingerprints })
    this.reporter.logGenerated(api.operations.length, changes)
    return { result: this.#report(files, warnings, plan), baseUrl, isCached: false, changes }
  }

  async #restore({ files, baseUrl, warnings, fingerprints }: CachedRun): Promise<Run> {
    // The generated files are up to date, but the manifest and the .gitignore may not be.
    const plan = await this.#write(files)
    this.#fingerprints = fingerprints
    this.reporter.logCacheHit()
    const result = this.#report(files, warnings, plan)
    return { result, baseUrl, isCached: true, changes: undefined }
  }

  #write(files: GeneratedFile[]): Promise<WritePlan> {
    return writeOutput(this.options.output, { files, gitignore: this.options.gitignore })
  }

  #report(files: GeneratedFile[], specWarnings: Diagnostic[], plan: WritePlan): GenerateResult {
    const warnings = [...specWarnings, ...plan.warnings, ...findOldVersions(this.options, files)]
    this.reporter.logWarnings(plan.editWarnings)
    this.reporter.logNewWarnings(warnings)
    return this.#createResult(files, [...warnings, ...plan.editWarnings])
  }

  #createResult(files: GeneratedFile[], warnings: Diagnostic[]): GenerateResult {
    return { name: this.options.name, output: this.options.output, files, warnings }
  }
}
