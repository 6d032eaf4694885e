import { realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { FollowListener } from '@openapi-hooks/core/generator/follower'
import type { Generator, Run } from '@openapi-hooks/core/generator/generator'
import type { Project } from '@openapi-hooks/core/generator/project'
import type { ResolvedOptions } from '@openapi-hooks/core/options/types'
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite'
import { exportsOf, isEnum, isOperation } from './hot-module.ts'
import { isRefreshable } from './importers.ts'
import { overlayFor } from './overlay.ts'

const contentOf = ({ files }: Run, wanted: string): string =>
  files.find(({ path }) => path === wanted)?.content ?? ''

function modulesOf({ moduleGraph }: DevEnvironment, file: string): EnvironmentModuleNode[] {
  const ids = new Set([file, realpathSync(file)].map((path) => path.replaceAll('\\', '/')))
  return [...ids].flatMap((id) => [...(moduleGraph.getModulesByFile(id) ?? [])])
}

/** What an update of `index.js` needs beyond the swap that the module does itself. */
function needsOf(
  before: string,
  after: string,
): { isBreaking: boolean; hasNew: boolean; rendersAnew: boolean } {
  const [old, current] = [exportsOf(before), exportsOf(after)]
  const differing = [...old].filter(([name, value]) => current.get(name) !== value)
  const isSwapped = ([name, value]: [string, string]) =>
    isEnum(value) || (isOperation(value) && isOperation(current.get(name) ?? ''))
  const hasNew = [...current.keys()].some((name) => !old.has(name))
  return {
    isBreaking: !differing.every(isSwapped),
    hasNew,
    rendersAnew: hasNew || differing.length > 0,
  }
}

/**
 * Brings each run to the open pages. Vite's own watcher is not relied on: it may ignore the
 * folder, and its update would give every importer a new URL and so run them all again later.
 */
export class LiveUpdates implements FollowListener {
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #served = new Map<Generator, Run>()
  readonly #broken = new Set<Generator>()
  #queue: Promise<void> = Promise.resolve()

  constructor(server: ViteDevServer, project: Project) {
    this.#server = server
    this.#project = project
    server.ws.on('openapi-hooks:hello', (_, page) => {
      const [failure] = project.failures
      if (failure) page.send(overlayFor(failure))
    })
  }

  /** The folder may hold the user's own modules too. */
  isGenerated(api: ResolvedOptions, file: string): boolean {
    const run = [...this.#served].find(([{ options }]) => options === api)?.[1]
    return !!run?.files.some(({ path }) => file.endsWith(`/${basename(api.output)}/${path}`))
  }

  onFailure(error: Error, generator: Generator): void {
    this.#broken.add(generator)
    // Vite would keep the error for the first page to connect, by when it may be mended.
    if (this.#server.ws.clients.size > 0) this.#server.ws.send(overlayFor(error))
  }

  onRun(run: Run, generator: Generator): void {
    this.#queue = this.#queue
      .then(() => this.#publish(run, generator))
      .catch((error) => generator.reporter.failed(error))
  }

  async #publish(run: Run, generator: Generator): Promise<void> {
    const { ws } = this.#server
    const { name: api, output } = generator.options
    const previous = this.#served.get(generator)
    this.#served.set(generator, run)
    const wasBroken = this.#broken.delete(generator)
    if (wasBroken) ws.send('openapi-hooks:mended')
    if (!previous && !wasBroken) return

    const scripts = run.files.filter(
      ({ path, content }) =>
        path.endsWith('.js') && (!previous || contentOf(previous, path) !== content),
    )
    for (const { path } of scripts) await this.#update(join(output, path), path, previous, run)
    if (!previous) ws.send({ type: 'full-reload' })
    else if (previous.baseUrl !== run.baseUrl)
      ws.send('openapi-hooks:base-url', { api, baseUrl: run.baseUrl })

    const names = (await run.changes)?.changed ?? []
    if (names.length > 0) ws.send('openapi-hooks:changed', { api, names })
    // An update closes the overlay, also when another API is still broken.
    const [failure] = this.#project.failures
    if (failure && ws.clients.size > 0) ws.send(overlayFor(failure))
  }

  async #update(file: string, path: string, previous: Run | undefined, run: Run): Promise<void> {
    for (const environment of Object.values(this.#server.environments)) {
      const isPage = environment.config.consumer === 'client'
      for (const module of modulesOf(environment, file)) {
        if (!previous || (isPage && path === 'client.js'))
          environment.moduleGraph.invalidateModule(module)
        else if (!isPage || path !== 'index.js') await environment.reloadModule(module)
        else await this.#swap(environment, module, contentOf(previous, path), contentOf(run, path))
      }
    }
  }

  async #swap(
    environment: DevEnvironment,
    module: EnvironmentModuleNode,
    before: string,
    after: string,
  ): Promise<void> {
    const { isBreaking, hasNew, rendersAnew } = needsOf(before, after)
    const timestamp = Date.now()
    environment.moduleGraph.invalidateModule(module)
    module.lastHMRTimestamp = timestamp
    const path = module.url
    environment.hot.send({
      type: 'update',
      updates: [{ type: 'js-update', path, acceptedPath: path, timestamp }],
    })
    if (hasNew) environment.hot.send('openapi-hooks:added')

    for (const importer of [...module.importers]) {
      if (isBreaking || (rendersAnew && (await isRefreshable(importer, environment))))
        await environment.reloadModule(importer)
    }
  }
}
