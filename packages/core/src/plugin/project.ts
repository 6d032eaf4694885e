import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { GenerateResult, ResolvedOptions } from '../config/options.ts'
import { createError, GenerationError } from '../diagnostics/error.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import {
  findEnablingOption,
  listBuiltInModules,
  toModuleId,
  toModuleName,
} from '../emit/modules.ts'
import { Generator, type Run } from '../generator/generator.ts'
import type { Logger } from '../generator/reporter.ts'
import { Inputs } from '../load/inputs.ts'
import { readManifest } from '../output/manifest.ts'
import { SpecWatcher, type WatchListener } from '../watch/spec-watcher.ts'

/** One error for the faults of several APIs. A bug of ours goes before them all. */
export function mergeErrors(errors: Error[]): Error {
  const faults = errors.filter((error) => error instanceof GenerationError)
  const bug = errors.find((error) => !(error instanceof GenerationError))
  return bug ?? new GenerationError(faults.flatMap(({ diagnostics }) => diagnostics))
}

function isUpToDate({ inputs, remote, options }: Generator): boolean {
  const isThere = (module: string) => existsSync(join(options.output, `${module}.js`))
  return listBuiltInModules(options).every(isThere) && new Inputs(remote).match(inputs.hashes)
}

/** Only a run tells what an emitter makes, and that may have been another process's. */
const emittedScripts = ({ emitters, output }: ResolvedOptions): string[] =>
  emitters?.length
    ? [...readManifest(output).keys()].filter(
        (path) => toModuleName(path) && !path.endsWith('.d.ts'),
      )
    : []

/** Waits for all, so that one API's fault neither hides another's nor cuts its writing short. */
export async function settleAll<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  const outcomes = await Promise.allSettled(promises)
  const errors = outcomes.flatMap((outcome) =>
    outcome.status === 'rejected' ? outcome.reason : [],
  )
  if (errors.length === 0) return Promise.all(promises)
  throw mergeErrors(errors)
}

/** The APIs of one app. This is what adapters and the command line drive. */
export class Project {
  readonly generators: Generator[]
  readonly #watchers = new Map<Generator, SpecWatcher>()

  constructor(apis: ResolvedOptions[], logger?: Logger) {
    this.generators = apis.map((options) => new Generator(options, logger))
  }

  /** The file of each virtual module, by its id. */
  get modules(): Map<string, string> {
    const entries = this.generators.flatMap(({ options }) =>
      [
        ...listBuiltInModules(options).map((module) => `${module}.js`),
        ...emittedScripts(options),
      ].map(
        (path) =>
          [toModuleId(options.name, toModuleName(path) ?? ''), join(options.output, path)] as const,
      ),
    )
    return new Map(entries)
  }

  /** Every file that the latest runs read or looked for. */
  get inputFiles(): string[] {
    return this.generators.flatMap(({ inputs }) => inputs.paths)
  }

  get failures(): Error[] {
    return [...this.#watchers.values()].flatMap(({ failure }) => failure ?? [])
  }

  /** Lets a spec's last copy stand in while its server is down, as it should in development. */
  tolerateOutages(): void {
    for (const { remote } of this.generators) remote.fallsBack = true
  }

  /** Writes JavaScript and types, or throws. */
  generate(onRun?: (run: Run, generator: Generator) => void): Promise<GenerateResult[]> {
    return settleAll(
      this.generators.map(async (generator) => {
        const run = await generator.run()
        onRun?.(run, generator)
        await generator.notify(run)
        return run.result
      }),
    )
  }

  #getWatcher(generator: Generator, listener: WatchListener): SpecWatcher {
    const follower = this.#watchers.get(generator) ?? new SpecWatcher(generator, listener)
    this.#watchers.set(generator, follower)
    return follower
  }

  /** Generates now and on every change. Resolves when the app can start, and never rejects. */
  async serve(listener: WatchListener = {}): Promise<void> {
    this.tolerateOutages()
    await Promise.all(
      this.generators.map((generator) => this.#getWatcher(generator, listener).regenerate()),
    )
  }

  /**
   * Generates what is out of date, and from then on at every change. Resolves when the types are
   * written too, and leaves any fault in `failures`.
   */
  async catchUp(listener: WatchListener): Promise<void> {
    await Promise.all(
      this.generators.map(async (generator) => {
        const isFirst = !this.#watchers.has(generator)
        const follower = this.#getWatcher(generator, listener)
        // This waits for a run that is under way.
        if (!isFirst) await follower.startWatching()
        if (isFirst || !isUpToDate(generator)) await follower.regenerate()
      }),
    )
    await this.idle()
  }

  /** Resolves when nothing is being written any more. */
  async idle(): Promise<void> {
    await Promise.all([...this.generators, ...this.#watchers.values()].map((each) => each.idle()))
  }

  /** The file of a virtual module, or undefined for an id that is not ours. */
  resolve(id: string): string | undefined {
    const generator = this.generators.find(({ options }) =>
      `${id}/`.startsWith(`virtual:${options.name}/`),
    )
    if (!generator) return undefined
    const file = this.modules.get(id)
    if (!file) {
      const ids = [...this.modules.keys()]
      const option = findEnablingOption(id.slice(id.lastIndexOf('/') + 1))
      const fix = option
        ? `Set the option \`${option}: true\`.`
        : (didYouMean(id, ids) ?? `Import ${ids.join(' or ')}.`)
      throw createError('bad-option', `There is no module ${id}.`, fix)
    }
    const failure = this.#watchers.get(generator)?.failure
    if (failure && !existsSync(file)) throw failure
    return file
  }

  async close(): Promise<void> {
    const followers = [...this.#watchers.values()]
    this.#watchers.clear()
    await Promise.all(followers.map((follower) => follower.close()))
    await this.idle()
  }
}
