import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { GenerateResult, ResolvedOptions } from '../config/options.ts'
import { createError } from '../diagnostics/error.ts'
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
import { settleAll } from './errors.ts'

function isUpToDate({ inputs, remote, options }: Generator): boolean {
  const exists = (module: string) => existsSync(join(options.output, `${module}.js`))
  return (
    listBuiltInModules(options).every(exists) && new Inputs(remote).matchesHashes(inputs.hashes)
  )
}

/**
 * Reads the manifest, because only a run shows what custom emitters write, and that run may have
 * happened in another process.
 */
const listCustomModules = ({ emitters, output }: ResolvedOptions): string[] =>
  emitters?.length
    ? [...readManifest(output).keys()].filter(
        (path) => toModuleName(path) && !path.endsWith('.d.ts'),
      )
    : []

/** All the APIs of one app. The adapters and the command line work through this class. */
export class Project {
  readonly generators: Generator[]
  readonly #watchers = new Map<Generator, SpecWatcher>()

  constructor(apis: ResolvedOptions[], logger?: Logger) {
    this.generators = apis.map((options) => new Generator(options, logger))
  }

  /** The path of each virtual module's file, keyed by an id such as `virtual:api/client`. */
  get modules(): Map<string, string> {
    const modules = new Map<string, string>()
    for (const { options } of this.generators) {
      const builtIn = listBuiltInModules(options).map((module) => `${module}.js`)
      for (const path of [...builtIn, ...listCustomModules(options)]) {
        modules.set(toModuleId(options.name, toModuleName(path) ?? ''), join(options.output, path))
      }
    }
    return modules
  }

  /** Every file that the latest runs read or looked for. */
  get inputFiles(): string[] {
    return this.generators.flatMap(({ inputs }) => inputs.paths)
  }

  /** The current error of each watched API that has one. */
  get failures(): Error[] {
    return [...this.#watchers.values()].flatMap(({ failure }) => failure ?? [])
  }

  /** Uses the last download of a spec while its server is down. This is meant for development. */
  enableRemoteFallback(): void {
    for (const { remote } of this.generators) remote.shouldFallBackToCache = true
  }

  /** Generates every API once, or rejects with all of their errors. */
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
    const watcher = this.#watchers.get(generator) ?? new SpecWatcher(generator, listener)
    this.#watchers.set(generator, watcher)
    return watcher
  }

  /** Generates now and on every change. Resolves after the first run, and never rejects. */
  async serve(listener: WatchListener = {}): Promise<void> {
    this.enableRemoteFallback()
    await Promise.all(
      this.generators.map((generator) => this.#getWatcher(generator, listener).regenerate()),
    )
  }

  /**
   * Generates whatever is out of date, and from then on at every change. A bundler in watch mode
   * calls this before each build. It never rejects: errors are left in `failures`.
   */
  async catchUp(listener: WatchListener): Promise<void> {
    await Promise.all(
      this.generators.map(async (generator) => {
        const isFirst = !this.#watchers.has(generator)
        const watcher = this.#getWatcher(generator, listener)
        if (!isFirst) await watcher.startWatching()
        if (isFirst || !isUpToDate(generator)) await watcher.regenerate()
      }),
    )
    await this.idle()
  }

  /** Resolves when nothing is being written any more. */
  async idle(): Promise<void> {
    await Promise.all([...this.generators, ...this.#watchers.values()].map((each) => each.idle()))
  }

  /** Returns the path of a virtual module's file, or undefined for another plugin's id. */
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
    const watchers = [...this.#watchers.values()]
    this.#watchers.clear()
    await Promise.all(watchers.map((watcher) => watcher.close()))
    await this.idle()
  }
}
