import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { makeApp, OUTPUT, remove } from './app.js'
import { complaintIn, runNode } from './process.js'

const POLL_MS = 4

/** One tool at work on one spec, in an app of its own. */
export class Generation {
  #latest

  constructor(tool, specFile, appName = tool.name) {
    this.tool = tool
    this.specFile = specFile
    this.folder = makeApp(appName, tool.files?.(specFile))
    this.output = join(this.folder, OUTPUT)
  }

  /** Runs the tool over whatever it left last time. */
  async again() {
    const { status, ...run } = await runNode(this.tool.command(this.specFile), this.folder)
    if (status !== 0) throw new Error(`cannot generate: ${complaintIn(run.output)}`)
    return run
  }

  /** Runs the tool with no output and no cache. */
  cold() {
    this.#latest = this.#cold()
    return this.#latest
  }

  /** For a measure that needs only the output. */
  ready() {
    return this.#latest ?? this.cold()
  }

  async #cold() {
    remove(this.folder, OUTPUT, 'node_modules/.cache')
    const stopWatching = this.#watchForScript()
    const { ms, peak, output } = await this.again().finally(stopWatching)
    // Some tools report a fault and still exit with 0.
    const hooks = existsSync(this.output) ? this.tool.countHooks(this.output) : 0
    if (hooks === 0) throw new Error(`made no hooks: ${complaintIn(output)}`)
    return { ms, scriptMs: stopWatching() ?? ms, peak, hooks }
  }

  /** Gives a function that stops, and says how long the tool took to write its last script. */
  #watchForScript() {
    if (!this.tool.lastScript) return () => undefined
    const file = join(this.output, this.tool.lastScript)
    const start = performance.now()
    let ms
    const timer = setInterval(() => {
      if (ms === undefined && existsSync(file)) ms = performance.now() - start
    }, POLL_MS)
    return () => {
      clearInterval(timer)
      return ms
    }
  }
}
