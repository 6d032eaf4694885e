import { GenerationError } from '@openapi-hooks/core/diagnostics/error'
import { Project } from '@openapi-hooks/core/generator/project'
import type { Logger } from '@openapi-hooks/core/generator/reporter'
import { loadConfig } from '@openapi-hooks/core/options/config-file'
import type { Config, ResolvedOptions } from '@openapi-hooks/core/options/types'
import { PLUGIN_NAME } from '@openapi-hooks/core/plugin'
import type { Job } from './job.ts'

const prefixed = (message: string): string => `[${PLUGIN_NAME}] ${message}`

const logger: Logger = {
  info: (message) => console.info(prefixed(message)),
  warn: (message) => console.warn(prefixed(message)),
  error: (message) => console.error(prefixed(message)),
}

/** By job and folders, since Next loads its config more than once in a process. */
const started = new Map<string, Promise<Project>>()

async function start(apis: ResolvedOptions[], job: Job): Promise<Project> {
  const project = new Project(apis, logger)
  if (job === 'generate') await project.generate()
  if (job === 'watch') await project.serve()
  return project
}

/** Next prints every property of an error, which would bury the message under the diagnostics. */
function forPrinting(error: unknown): unknown {
  if (!(error instanceof GenerationError)) return error
  const plain = new Error(prefixed(error.message))
  plain.stack = plain.message
  return plain
}

/** Resolves when Next may read the generated folders. */
export async function startProject(
  root: string,
  options: Config | undefined,
  job: Job,
): Promise<Project> {
  try {
    const { apis } = await loadConfig(options, root)
    const key = [job, ...apis.map(({ output }) => output)].join('\n')
    const project = started.get(key) ?? start(apis, job)
    started.set(key, project)
    return await project
  } catch (error) {
    throw forPrinting(error)
  }
}
