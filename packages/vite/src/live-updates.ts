import {
  type Generator,
  isInside,
  type Project,
  type Run,
  type WatchListener,
} from '@openapi-hooks/core/internal'
import type { ViteDevServer } from 'vite'
import { findChangedExports, type Script } from './hot-module.ts'
import { Overlay } from './overlay.ts'
import { collectScripts, type Scripts, ServedApi } from './served-api.ts'
import { swapIndexModule } from './swap.ts'

/** A page applies changes to these files without running their importers again. */
const SWAPPED_IN_PLACE = ['index.js', 'client.js']

/**
 * Sends the result of each run to the open pages. Vite's own HMR is not used for this: its watcher
 * may ignore the folder, and it would give every importer a new URL and so run them all again.
 */
export class LiveUpdates implements WatchListener {
  /** This is false when `server.hmr` is off, as under Vitest. */
  readonly isHot: boolean
  readonly #server: ViteDevServer
  readonly #overlay: Overlay
  readonly #apis: Map<Generator, ServedApi>
  #queue: Promise<void> = Promise.resolve()

  constructor(server: ViteDevServer, project: Project) {
    this.isHot = server.config.server.hmr !== false
    this.#server = server
    this.#apis = new Map(project.generators.map((each) => [each, new ServedApi(each.options)]))
    this.#overlay = new Overlay(server, project, [...this.#apis.values()])
  }

  /** Returns undefined for a file that we did not generate. */
  findScript(file: string): (Script & { code: string; isRetired: boolean }) | undefined {
    for (const api of this.#apis.values()) {
      const path = api.toScriptPath(file)
      if (path)
        return { api: api.options.name, path, code: api.read(path), isRetired: api.isRetired(path) }
    }
    return undefined
  }

  onFailure(_error: Error, generator: Generator): void {
    this.#apis.get(generator)?.serveLastOutput()
    this.#enqueue(generator, () => this.#overlay.show())
  }

  onRun(run: Run, generator: Generator): void {
    const api = this.#apis.get(generator) as ServedApi
    // Vite watches only its root, and has to tell us when a shared package's folder is deleted too.
    const { config, watcher } = this.#server
    if (!isInside(api.options.output, config.root)) watcher.add(api.options.output)
    const scripts = collectScripts(run.result.files)
    const previous = api.serve(scripts)
    if (previous) this.#enqueue(generator, () => this.#publish(api, run, previous, scripts))
  }

  #enqueue({ reporter }: Generator, work: () => void | Promise<void>): void {
    this.#queue = this.#queue.then(work).catch((error) => reporter.logError(error))
  }

  async #publish(api: ServedApi, run: Run, before: Scripts, after: Scripts): Promise<void> {
    const { ws, environments } = this.#server
    const { name } = api.options
    const changed = [...after.keys()].filter((path) => before.get(path) !== after.get(path))
    const [oldIndex, index = ''] = [before.get('index.js'), after.get('index.js')]
    const hasClientChanged = changed.includes('client.js')

    this.#overlay.hide()
    if (hasClientChanged) ws.send('openapi-hooks:base-url', { api: name, baseUrl: run.baseUrl })

    for (const environment of Object.values(environments)) {
      const isPage = this.isHot && environment.config.consumer === 'client'
      for (const path of changed) {
        for (const module of api.findModules(path, environment)) {
          environment.moduleGraph.invalidateModule(module)
          if (!isPage || !SWAPPED_IN_PLACE.includes(path)) await environment.reloadModule(module)
        }
      }
      if (isPage && oldIndex && changed.some((path) => SWAPPED_IN_PLACE.includes(path))) {
        for (const module of api.findModules('index.js', environment)) {
          await swapIndexModule(environment, module, findChangedExports(oldIndex, index))
        }
      }
    }
    if (!oldIndex && this.#overlay.hasPages) ws.send({ type: 'full-reload' })

    // Without a list of changes, as after a failed first run, any query may be out of date.
    const names = hasClientChanged ? undefined : run.changes?.changed
    if ((names ?? changed).length > 0) ws.send('openapi-hooks:changed', { api: name, names })
    // Another API may still be broken.
    this.#overlay.show()
  }
}
