import {
  type Config,
  createPrefixedLogger,
  type Generator,
  loadConfig,
  Project,
  type ResolvedOptions,
  toPrintableError,
  warnAboutOldBundler,
} from '@openapi-hooks/core/internal'
import type { Job } from './job.ts'
import { writeReexports } from './turbopack-overlay.ts'
import { WebpackOverlayPlugin } from './webpack-overlay.ts'

export interface StartedProject {
  project: Project
  /** Set in the process that watches the specs, which is also where `next dev` compiles. */
  overlayPlugin?: WebpackOverlayPlugin
}

/** Projects are kept by job and output folders, since Next loads its config more than once. */
const started = new Map<string, Promise<StartedProject>>()

/** Regenerates on every change, and tells both of Next's bundlers about errors. */
async function watch(project: Project, root: string): Promise<StartedProject> {
  const overlayPlugin = new WebpackOverlayPlugin(project)
  const updateOverlay = ({ options, reporter }: Generator, error?: Error): void => {
    overlayPlugin.update()
    try {
      writeReexports(root, options, error)
    } catch (cause) {
      reporter.logError(cause as Error)
    }
  }
  await project.serve({
    onRun: (_, generator) => updateOverlay(generator),
    onFailure: (error, generator) => updateOverlay(generator, error),
  })
  return { project, overlayPlugin }
}

async function start(apis: ResolvedOptions[], root: string, job: Job): Promise<StartedProject> {
  const project = new Project(apis, createPrefixedLogger(console))
  if (job === 'watch') return watch(project, root)
  if (job === 'generate') await project.generate()
  return { project }
}

/** Resolves when Next may read the generated folders. */
export async function startProject(
  root: string,
  options: Config | undefined,
  job: Job,
): Promise<StartedProject> {
  try {
    const { apis } = await loadConfig(options, root)
    const key = [job, ...apis.map(({ output }) => output)].join('\n')
    if (job !== 'resolve' && !started.has(key)) {
      warnAboutOldBundler('next', root, createPrefixedLogger(console))
    }
    const project = started.get(key) ?? start(apis, root, job)
    started.set(key, project)
    return await project
  } catch (error) {
    throw toPrintableError(error)
  }
}
