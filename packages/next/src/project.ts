import {
  type Config,
  createPrefixedLogger,
  loadConfig,
  Project,
  type ResolvedOptions,
  toPrintableError,
  warnAboutOldBundler,
} from '@openapi-hooks/core/internal'
import type { Job } from './job.ts'

/** Projects are kept by job and output folders, since Next loads its config more than once. */
const started = new Map<string, Promise<Project>>()

async function start(apis: ResolvedOptions[], job: Job): Promise<Project> {
  const project = new Project(apis, createPrefixedLogger(console))
  if (job === 'generate') await project.generate()
  if (job === 'watch') await project.serve()
  return project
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
    if (job !== 'resolve' && !started.has(key)) {
      warnAboutOldBundler('next', root, createPrefixedLogger(console))
    }
    const project = started.get(key) ?? start(apis, job)
    started.set(key, project)
    return await project
  } catch (error) {
    throw toPrintableError(error)
  }
}
