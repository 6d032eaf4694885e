import type { Generator, Project, Run, WatchListener } from '@openapi-hooks/core/internal'
import type { ViteDevServer } from 'vite'
import { changedNames, type Script } from './hot-module.ts'
import { overlayFor } from './overlay.ts'
import { type Scripts, ServedApi, scriptsIn } from './served-api.ts'
import { swap } from './swap.ts'

/** Pages take changes to these without running the modules that import them again. */
const SWAPPED = ['index.js', 'client.js']

/**
 * Brings each run to the open pages. Vite's own watcher is not relied on: it may ignore the
 * folder, and its update would give every importer a new URL and so run them all again later.
 */
export class LiveUpdates implements WatchListener {
  /** False when `server.hmr` is off, as under Vitest. */
  readonly isHot: boolean
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #apis: Map<Generator, ServedApi>
  #queue: Promise<void> = Promise.resolve()

  constructor(server: ViteDevServer, project: Project) {
    this.isHot = server.config.server.hmr !== false
    this.#server = server
    this.#project = project
    this.#apis = new Map(project.generators.map((each) => [each, new ServedApi(each.options)]))
    server.ws.on('openapi-hooks:hello', () => this.#showFault())
  }

  /** Undefined for a file that we did not generate. */
  scriptAt(file: string): Script | undefined {
    for (const api of this.#apis.values()) {
      const path = api.pathOf(file)
      if (path) return { api: api.options.name, path }
    }
    return undefined
  }

  onFailure(_error: Error, generator: Generator): void {
    this.#apis.get(generator)?.serveLastOutput()
    this.#enqueue(generator, () => this.#showFault())
  }

  onRun(run: Run, generator: Generator): void {
    const api = this.#apis.get(generator) as ServedApi
    const scripts = scriptsIn(run.result.files)
    const previous = api.serve(scripts)
    if (previous) this.#enqueue(generator, () => this.#publish(api, run, previous, scripts))
  }

  #enqueue({ reporter }: Generator, work: () => void | Promise<void>): void {
    this.#queue = this.#queue.then(work).catch((error) => reporter.failed(error))
  }

  /** Vite keeps an error or a reload for the first page to connect, by when it is out of date. */
  get #hasPages(): boolean {
    return this.isHot && this.#server.ws.clients.size > 0
  }

  #showFault(): void {
    const [failure] = this.#project.failures
    if (failure && this.#hasPages) this.#server.ws.send(overlayFor(failure))
  }

  async #publish(api: ServedApi, run: Run, before: Scripts, after: Scripts): Promise<void> {
    const { ws, environments } = this.#server
    const { name } = api.options
    const changed = [...after.keys()].filter((path) => before.get(path) !== after.get(path))
    const [oldIndex, index = ''] = [before.get('index.js'), after.get('index.js')]
    const isMoved = changed.includes('client.js')

    ws.send('openapi-hooks:hide-overlay')
    if (isMoved) ws.send('openapi-hooks:base-url', { api: name, baseUrl: run.baseUrl })

    for (const environment of Object.values(environments)) {
      const isPage = this.isHot && environment.config.consumer === 'client'
      for (const path of changed) {
        for (const module of api.modulesAt(path, environment)) {
          environment.moduleGraph.invalidateModule(module)
          if (!isPage || !SWAPPED.includes(path)) await environment.reloadModule(module)
        }
      }
      if (isPage && oldIndex && changed.some((path) => SWAPPED.includes(path))) {
        for (const module of api.modulesAt('index.js', environment)) {
          await swap(environment, module, changedNames(oldIndex, index))
        }
      }
    }
    if (!oldIndex && this.#hasPages) ws.send({ type: 'full-reload' })

    // Without a list of what changed, as after a broken start, any query may be out of date.
    const names = isMoved ? undefined : run.changes?.changed
    if ((names ?? changed).length > 0) ws.send('openapi-hooks:changed', { api: name, names })
    // Another API may still be broken.
    this.#showFault()
  }
}
