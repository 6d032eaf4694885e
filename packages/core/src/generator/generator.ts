import { setImmediate } from 'node:timers/promises'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { callbackFault } from '../diagnostics/error.ts'
import { hashOf } from '../hash.ts'
import { Inputs } from '../load/inputs.ts'
import type { GeneratedFile, GenerateResult, ResolvedOptions } from '../options/types.ts'
import { writeBatch } from '../output/index.ts'
import { manifestText } from '../output/manifest.ts'
import { Cache } from './cache.ts'
import type { Changes, Fingerprints } from './changes.ts'
import { type Logger, Reporter } from './reporter.ts'
import type { Compiled } from './stages.ts'
import { TypesPrinter } from './types-printer.ts'

/** A run whose JavaScript is on disk. */
export interface Run {
  /** At least the JavaScript. */
  files: GeneratedFile[]
  baseUrl: string
  isCached: boolean
  /** Undefined for the first run. */
  changes: Promise<Changes | undefined>
  /** Settles once the types are on disk too: this run's, or those of one that overtook it. */
  finished: Promise<GenerateResult>
}

/** Runs the four stages for one API, one run at a time. */
export class Generator {
  readonly options: ResolvedOptions
  readonly reporter: Reporter
  /** The files that the latest run read or looked for, also when it failed. */
  inputs: Inputs = new Inputs()
  readonly #cache: Cache
  readonly #printer = new TypesPrinter()
  #queue: Promise<unknown> = Promise.resolve()
  #latest: Run | undefined
  #fingerprints: Fingerprints | undefined

  constructor(options: ResolvedOptions, logger?: Logger) {
    this.options = options
    this.reporter = new Reporter(options, logger)
    this.#cache = new Cache(options)
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  /** Resolves as soon as the app can run. When it rejects, the folder is as it was. */
  run(inputs: Inputs = new Inputs()): Promise<Run> {
    return this.#inTurn(async () => {
      this.inputs = inputs
      try {
        this.#latest = this.#fromCache(inputs) ?? (await this.#afresh(inputs))
        // Whoever waits for it gets the error; this only marks it as handled.
        this.#latest.finished.catch(() => {})
        return this.#latest
      } finally {
        inputs.release()
      }
    })
  }

  /** Gives the files without writing them. */
  async preview(): Promise<GenerateResult> {
    const compiled = await this.#compile(new Inputs())
    const [files, warnings] = await Promise.all([this.#allFiles(compiled), compiled.warnings()])
    return { name: this.options.name, output: this.options.output, files, warnings }
  }

  /** Resolves when nothing is being written any more. */
  async idle(): Promise<void> {
    await this.#queue
    await this.#latest?.finished.catch(() => {})
  }

  #fromCache(inputs: Inputs): Run | undefined {
    const cached = this.#cache.lookUp(inputs)
    if (!cached) return undefined
    const { files, record } = cached
    this.#fingerprints = record.fingerprints
    const finished = this.#conclude(files, record.warnings)
    return {
      files,
      baseUrl: record.baseUrl,
      isCached: true,
      changes: Promise.resolve(undefined),
      finished,
    }
  }

  async #compile(inputs: Inputs): Promise<Compiled> {
    this.#printer.warmUp()
    const { compile } = await import('./stages.ts')
    return compile(this.options, inputs)
  }

  async #allFiles({ files, templates }: Compiled): Promise<GeneratedFile[]> {
    const contents = await this.#printer.fill([...templates.values()].map((make) => make()))
    return [
      ...files,
      ...[...templates.keys()].map((path, index) => ({ path, content: contents[index] as string })),
    ]
  }

  async #afresh(inputs: Inputs): Promise<Run> {
    const { output, gitignore } = this.options
    const compiled = await this.#compile(inputs)
    const { files, templates, baseUrl } = compiled
    const first = await writeBatch(output, { files, later: [...templates.keys()], gitignore })
    this.reporter.edits(first.edits)

    // The rest waits a turn, so that whoever asked for the JavaScript can act on it first.
    const turn = setImmediate()
    const allFiles = turn.then(() => this.#allFiles(compiled))
    const compared = turn.then(() => this.#compare(compiled))

    const finish = async (): Promise<GenerateResult> => {
      const [all, { fingerprints }, warnings] = await Promise.all([
        allFiles,
        compared,
        compared.then(compiled.warnings),
      ])
      const second = await this.#inTurn(async () => {
        if (this.#latest !== run) return undefined
        const plan = await writeBatch(output, { files: all, later: [], gitignore })
        const manifest = hashOf(manifestText(plan.after))
        const lasting = [...warnings, ...plan.warnings]
        const paths = all.map(({ path }) => path)
        this.#cache.save({
          inputs: [...inputs.hashes],
          files: paths,
          manifest,
          baseUrl,
          warnings: lasting,
          fingerprints,
        })
        return plan
      })
      if (!second) return (this.#latest as Run).finished
      this.reporter.edits(second.edits)
      return this.#conclude(
        all,
        [...warnings, ...second.warnings],
        [...first.edits, ...second.edits],
      )
    }
    const changes = compared.then(
      (comparison) => comparison.changes,
      () => undefined,
    )
    const run: Run = { files, baseUrl, isCached: false, changes, finished: finish() }
    return run
  }

  async #compare({
    api,
  }: Compiled): Promise<{ fingerprints: Fingerprints; changes: Changes | undefined }> {
    const { changesOf, fingerprintsOf } = await import('./stages.ts')
    const fingerprints = fingerprintsOf(api)
    const changes = this.#fingerprints && changesOf(api, this.#fingerprints, fingerprints)
    this.#fingerprints = fingerprints
    this.reporter.generated(api.operations.length, changes)
    return { fingerprints, changes }
  }

  async #conclude(
    files: GeneratedFile[],
    warnings: Diagnostic[],
    edits: Diagnostic[] = [],
  ): Promise<GenerateResult> {
    const { name, output, onGenerated } = this.options
    const result = { name, output, files, warnings: [...warnings, ...edits] }
    this.reporter.warnings(warnings)
    try {
      await onGenerated?.(result)
    } catch (error) {
      throw callbackFault('onGenerated', error)
    }
    return result
  }
}
