import {
  type Config,
  createPrefixedLogger,
  loadConfig,
  Project,
  toPrintableError,
} from '@openapi-hooks/core/internal'

/** Metro does not tell its config what it will do, so this goes by the command of each CLI. */
function isDevServer(): boolean {
  const command = process.argv[2] ?? ''
  if (/^(export|bundle|build)\b/.test(command)) return false
  // `expo` alone and `expo run:ios` also start a server, and set this first.
  return command === 'start' || command === 'serve' || process.env.NODE_ENV === 'development'
}

/** Projects are kept by their output folders, since a CLI may load its config more than once. */
const started = new Map<string, Promise<Project>>()

async function start(project: Project): Promise<Project> {
  await (isDevServer() ? project.serve() : project.generate())
  return project
}

/** Resolves when Metro may read the generated folders. */
export async function startProject(root: string, options: Config | undefined): Promise<Project> {
  try {
    const { apis } = await loadConfig(options, root)
    const key = apis.map(({ output }) => output).join('\n')
    const project = started.get(key) ?? start(new Project(apis, createPrefixedLogger(console)))
    started.set(key, project)
    return await project
  } catch (error) {
    throw toPrintableError(error)
  }
}
