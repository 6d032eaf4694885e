import { loadConfig } from '../config/config-file.ts'
import type { Config } from '../config/options.ts'
import type { Logger } from '../generator/reporter.ts'
import { Project } from './project.ts'
import { type Mode, Session } from './session.ts'

export interface Host {
  root: string
  mode: Mode
  logger: Logger
}

interface Shared {
  session: Promise<Session>
  users: Set<object>
}

async function openSession(options: Config | undefined, host: Host): Promise<Session> {
  const { root, mode, logger } = host
  // `context` is often `src`, with the config file beside the bundler's own.
  const { apis } = await loadConfig(options, root, process.cwd())
  const project: Project = new Project(apis, {
    info: (message) => logger.info(message),
    warn: (message) => logger.warn(message),
    error(message) {
      // The bundler prints a fault itself, as an error of the build.
      if (!project.failures.some(({ stack }) => stack === message)) logger.error(message)
    },
  })
  return new Session(project, mode)
}

/** One plugin may be in several configs, such as a client's and a server's. They share its work. */
export class SessionPool {
  readonly #options: Config | undefined
  readonly #open = new Map<string, Shared>()

  constructor(options: Config | undefined) {
    this.#options = options
  }

  join(user: object, host: Host): Promise<Session> {
    const key = `${host.mode} ${host.root}`
    const shared = this.#open.get(key) ?? {
      session: openSession(this.#options, host),
      users: new Set(),
    }
    this.#open.set(key, shared)
    // Wrong options are read again by the next build.
    shared.session.catch(() => this.#open.delete(key))
    shared.users.add(user)
    return shared.session
  }

  /** The last to leave a session stops its watcher. */
  async leave(user: object): Promise<void> {
    for (const [key, { session, users }] of [...this.#open]) {
      if (!users.delete(user) || users.size > 0) continue
      this.#open.delete(key)
      const opened = await session.catch(() => undefined)
      await opened?.project.close()
    }
  }
}
