import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { callbackFault } from '../diagnostics/error.ts'
import { Inputs } from '../load/inputs.ts'
import { Remote } from '../load/remote.ts'
import { urlInputOf } from '../options/resolve.ts'
import type { GeneratedFile, GenerateResult, ResolvedOptions } from '../options/types.ts'
import { writeBatch } from '../output/index.ts'
import type { Plan } from '../output/plan.ts'
import { Cache, cacheFolderOf, type Outcome } from './cache.ts'
import type { Changes, Comparison, Fingerprints } from './changes.ts'
import { copiesIn } from './copies.ts'
import { Queue } from './queue.ts'
import { type Logger, Reporter } from './reporter.ts'
import type { Compiled } from './stages.ts'
import { TypesPrinter } from './types-printer.ts'

const QUICK_TYPES_MS = 300

/** A run whose JavaScript is on disk. */
export interface Run {
  /** At least the JavaScript. */
  files: GeneratedFile[]
  baseUrl: string
  isCached: boolean
  /** Undefined for the first run, and for a cached one. */
  changes: Promise<Changes | undefined>
  /** Settles once the types are on disk too: this run's, or those of one that overtook it. */
  finished: Promise<GenerateResult>
}

/**
 * Runs the four stages for one API. A run writes twice: first the JavaScript, which lets the app
 * start, and then the types. The next run may begin between the two, and then overtakes it.
 */
export class Generator {
  readonly options: ResolvedOptions
  readonly reporter: Reporter
  /** The files that the latest run read or looked for, also when it failed. */
  inputs: Inputs
  readonly remote: Remote
  readonly #cache: Cache
  readonly #printer = new TypesPrinter()
  readonly #queue = new Queue()
  #latest: Run | undefined
  #fingerprints: Fingerprints | undefined

  constructor(options: ResolvedOptions, logger?: Logger) {
    this.options = options
    this.reporter = new Reporter(options, logger)
    this.#cache = new Cache(options)
    const copies = copiesIn(cacheFolderOf(options.root), options.output)
    this.remote = new Remote(urlInputOf(options), copies, (warning) =>
      this.reporter.events([warning]),
    )
    this.inputs = new Inputs(this.remote)
  }

  /**
   * Resolves as soon as the app can run. A fault in the spec leaves the folder as it was. With
   * `lull`, the work on the types starts only when that resolves.
   */
  run(inputs: Inputs = new Inputs(this.remote), lull?: Promise<void>): Promise<Run> {
    return this.#queue.add(async () => {
      this.inputs = inputs
      try {
        await this.remote.prepare()
        const cached = this.#cache.lookUp(inputs)
        this.#latest = cached ? await this.#reuse(cached) : await this.#renew(inputs, lull)
        this.remote.keep(inputs.addresses)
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
    this.#printer.warmUp()
    const compiled = await this.#compile(new Inputs(this.remote))
    const [files, warnings] = await Promise.all([this.#withTypes(compiled), compiled.warnings()])
    return { name: this.options.name, output: this.options.output, files, warnings }
  }

  /** Resolves when nothing is being written any more. */
  async idle(): Promise<void> {
    await this.#queue.idle()
    await this.#latest?.finished.catch(() => {})
  }

  async #reuse(outcome: Outcome): Promise<Run> {
    const { files, baseUrl, fingerprints } = outcome
    // The files are right, but the manifest and the .gitignore beside them may not be.
    const plan = await this.#write(files)
    this.#fingerprints = fingerprints
    this.reporter.reused()
    const finished = this.#conclude(outcome, plan.warnings, plan.edits)
    return { files, baseUrl, isCached: true, changes: Promise.resolve(undefined), finished }
  }

  async #renew(inputs: Inputs, lull: Promise<void> | undefined): Promise<Run> {
    if (!lull) this.#printer.warmUp()
    const compiled = await this.#compile(inputs)
    const { files, templates, baseUrl } = compiled
    const { edits } = await this.#write(files, [...templates.keys()])
    this.#cache.forget()

    // The rest waits a turn, so that whoever asked for the JavaScript can act on it first.
    const nextTurn = setImmediate()
    const typed = nextTurn.then(() => lull).then(() => this.#withTypes(compiled))
    const compared = nextTurn.then(() => this.#compare(compiled))
    const written = typed.then((all) => this.#writeTypes(run, all))
    // Finding a warning's line takes time, which is free only while the worker has much to print.
    const warned = Promise.race([written, setTimeout(QUICK_TYPES_MS, 0, { ref: false })]).then(
      compiled.warnings,
    )
    const finished = Promise.all([typed, written, compared, warned]).then(
      ([all, plan, { fingerprints }, warnings]) => {
        if (!plan) return (this.#latest as Run).finished
        const outcome = { files: all, baseUrl, warnings, fingerprints }
        if (this.#latest === run) this.#cache.save(inputs, outcome)
        return this.#conclude(outcome, plan.warnings, [...edits, ...plan.edits])
      },
    )
    const run: Run = {
      files,
      baseUrl,
      isCached: false,
      changes: compared.then(({ changes }) => changes).catch(() => undefined),
      finished,
    }
    return run
  }

  /** The second write, unless a later run has overtaken this one. */
  #writeTypes(run: Run, files: GeneratedFile[]): Promise<Plan | undefined> {
    return this.#queue.add(async () => (this.#latest === run ? this.#write(files) : undefined))
  }

  async #compile(inputs: Inputs): Promise<Compiled> {
    const { compile } = await import('./stages.ts')
    return compile(this.options, inputs)
  }

  async #withTypes({ files, templates }: Compiled): Promise<GeneratedFile[]> {
    const contents = await this.#printer.fill([...templates.values()].map((make) => make()))
    const paths = [...templates.keys()]
    return [...files, ...paths.map((path, index) => ({ path, content: contents[index] as string }))]
  }

  #compare({ api, compareWith }: Compiled): Comparison {
    const comparison = compareWith(this.#fingerprints)
    this.#fingerprints = comparison.fingerprints
    this.reporter.generated(api.operations.length, comparison.changes)
    return comparison
  }

  async #write(files: GeneratedFile[], later: string[] = []): Promise<Plan> {
    const { output, gitignore } = this.options
    const plan = await writeBatch(output, { files, later, gitignore })
    this.reporter.events(plan.edits)
    return plan
  }

  async #conclude(
    { files, warnings: specWarnings }: Outcome,
    folderWarnings: Diagnostic[],
    edits: Diagnostic[],
  ): Promise<GenerateResult> {
    const { name, output, onGenerated } = this.options
    const warnings = [...specWarnings, ...folderWarnings]
    this.reporter.warnings(warnings)
    const result = { name, output, files, warnings: [...warnings, ...edits] }
    try {
      await onGenerated?.(result)
    } catch (error) {
      throw callbackFault('onGenerated', error)
    }
    return result
  }
}
