import {
  createPrefixedLogger,
  type Diagnostic,
  formatCodeFrame,
  GenerationError,
  PLUGIN_NAME,
  type Project,
} from '@openapi-hooks/core/internal'
import type { ErrorPayload, ViteDevServer } from 'vite'
import { MissingExports } from './missing-exports.ts'
import type { ServedApi } from './served-api.ts'

/** A page requests its modules in a burst, and imports are checked once that has ended. */
const CHECK_DELAY_MS = 50

function toOverlayPayload(error: Error): ErrorPayload {
  const diagnostics = error instanceof GenerationError ? error.diagnostics : []
  const [first] = diagnostics
  if (!first?.place || diagnostics.length > 1) {
    const stack = first ? '' : (error.stack ?? '')
    return {
      type: 'error',
      err: { plugin: PLUGIN_NAME, message: error.message, stack, loc: first?.place },
    }
  }
  const { message, fix = '', place } = first
  const err = {
    message: `${message}\n${fix}`,
    stack: '',
    id: place.file,
    loc: place,
    frame: formatCodeFrame(place),
  }
  return { type: 'error', err: { plugin: PLUGIN_NAME, ...err } }
}

/** Shows an error in a spec, or else an import that a generated module lacks, in Vite's overlay. */
export class Overlay {
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #apis: ServedApi[]
  readonly #missingExports: MissingExports
  #importError: Error | undefined
  /** This is false when a page may lack the overlay, so that one closed by the user stays closed. */
  #isShown = false
  #timer: NodeJS.Timeout | undefined
  #queue: Promise<void> = Promise.resolve()

  constructor(server: ViteDevServer, project: Project, apis: ServedApi[]) {
    this.#server = server
    this.#project = project
    this.#apis = apis
    this.#missingExports = new MissingExports(server.environments.client)
    server.ws.on('openapi-hooks:hello', () => this.show())
    // A page whose imports fail may never run our HMR client, and an update closes the overlay.
    server.ws.on('connection', () => this.#showImportErrorAgain())
    server.ws.on('openapi-hooks:updated', () => this.#showImportErrorAgain())
    // A module may be loaded at any time, as a lazy route is.
    server.middlewares.use((_, response, next) => {
      response.once('finish', () => this.#scheduleCheck())
      next()
    })
  }

  /** With no page open, Vite would keep an error or a reload and send it to a later page. */
  get hasPages(): boolean {
    return this.#server.config.server.hmr !== false && this.#server.ws.clients.size > 0
  }

  show(): void {
    const [failure] = this.#project.failures
    if (failure && this.hasPages) this.#server.ws.send(toOverlayPayload(failure))
    this.#showImportErrorAgain()
  }

  hide(): void {
    this.#server.ws.send('openapi-hooks:hide-overlay')
  }

  #showImportErrorAgain(): void {
    this.#isShown = false
    this.#scheduleCheck()
  }

  #scheduleCheck(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#queue = this.#queue
        .then(() => this.#checkImports())
        .catch((error) => this.#project.generators[0]?.reporter.logError(error))
    }, CHECK_DELAY_MS).unref()
  }

  async #checkImports(): Promise<void> {
    const diagnostics: Diagnostic[] = []
    for (const api of this.hasPages ? this.#apis : []) {
      diagnostics.push(...(await this.#missingExports.find(api)))
    }
    if (!this.hasPages || this.#project.failures.length > 0) return
    const error = diagnostics.length > 0 ? new GenerationError(diagnostics) : undefined
    const hasChanged = error?.message !== this.#importError?.message
    const { ws, config } = this.#server
    if (error && hasChanged) createPrefixedLogger(config.logger).error(error.message)
    if (error && (hasChanged || !this.#isShown)) ws.send(toOverlayPayload(error))
    if (!error && hasChanged) {
      this.hide()
      ws.send('openapi-hooks:names-changed')
    }
    this.#importError = error
    this.#isShown = true
  }
}
