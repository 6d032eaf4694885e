import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createApp, OUTPUT, remove } from './app.js'
import { findErrorLine, runNode } from './process.js'

/** Runs one tool on one spec, in a separate app. */
export class Generation {
  #lastColdRun

  constructor(tool, specFile, appName = tool.name) {
    this.tool = tool
    this.specFile = specFile
    this.folder = createApp(appName, tool.files?.(specFile))
    this.output = join(this.folder, OUTPUT)
  }

  /** Runs the tool, keeping the output and cache of its last run. */
  async run() {
    const { status, ...result } = await runNode(this.tool.command(this.specFile), this.folder)
    if (status !== 0) throw new Error(`cannot generate: ${findErrorLine(result.output)}`)
    return result
  }

  /** Runs the tool with no output and no cache. */
  runCold() {
    this.#lastColdRun = this.#runCold()
    return this.#lastColdRun
  }

  /** Runs the tool unless it has already run. Use this when a measure needs only the output. */
  ensureOutput() {
    return this.#lastColdRun ?? this.runCold()
  }

  async #runCold() {
    remove(this.folder, OUTPUT, 'node_modules/.cache')
    const { ms, peak, output } = await this.run()
    // Some tools report an error and still exit with 0.
    const hooks = existsSync(this.output) ? this.tool.countHooks(this.output) : 0
    if (hooks === 0) throw new Error(`generated no hooks: ${findErrorLine(output)}`)
    return { ms, peak, hooks }
  }
}
