import { loadConfig } from '../config/load-config.ts'
import type { Config } from '../config/options.ts'
import type { BundlerPackage } from '../config/versions.ts'
import { warnAboutOldBundler } from '../generator/old-versions.ts'
import type { Logger } from '../generator/reporter.ts'
import { Project } from './project.ts'
import { Session, type SessionMode } from './session.ts'

export interface Host {
  root: string
  mode: SessionMode
  logger: Logger
  bundler: BundlerPackage
}

interface SharedSession {
  session: Promise<Session>
  owners: Set<object>
}

async function openSession(options: Config | undefined, host: Host): Promise<Session> {
  const { root, mode, logger, bundler } = host
  warnAboutOldBundler(bundler, root, logger)
  // webpack's `context` is often `src`, while our config file is in the working directory.
  const { apis } = await loadConfig(options, root, process.cwd())
  const project: Project = new Project(apis, {
    info: (message) => logger.info(message),
    warn: (message) => logger.warn(message),
    error(message) {
      // Skip an error in the spec, which is logged as its stack: the bundler prints it by itself.
      if (!project.failures.some(({ stack }) => stack === message)) logger.error(message)
    },
  })
  return new Session(project, mode)
}

/**
 * Shares sessions between the configs that use one plugin instance, such as a client's and a
 * server's, so that they generate only once.
 */
export class SessionPool {
  readonly #options: Config | undefined
  readonly #open = new Map<string, SharedSession>()

  constructor(options: Config | undefined) {
    this.#options = options
  }

  join(owner: object, host: Host): Promise<Session> {
    const key = `${host.mode} ${host.root}`
    const shared = this.#open.get(key) ?? {
      session: openSession(this.#options, host),
      owners: new Set(),
    }
    this.#open.set(key, shared)
    // A session that failed to open is forgotten, so that the next build reads the options again.
    shared.session.catch(() => this.#open.delete(key))
    shared.owners.add(owner)
    return shared.session
  }

  /** Stops the watchers of each session that `owner` was the last to use. */
  async leave(owner: object): Promise<void> {
    for (const [key, { session, owners }] of [...this.#open]) {
      if (!owners.delete(owner) || owners.size > 0) continue
      this.#open.delete(key)
      const opened = await session.catch(() => undefined)
      await opened?.project.close()
    }
  }
}
