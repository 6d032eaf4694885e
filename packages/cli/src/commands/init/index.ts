import { writeFileSync } from 'node:fs'
import { Project, type ResolvedOptions, resolveConfig } from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import { BUNDLERS, type Flags } from '../../flags.ts'
import { assertValidFlagValues } from '../../project/overrides.ts'
import { paint } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { PACKAGE_NAME, planPluginSteps } from './bundler-config.ts'
import { planConfigStep } from './config-file.ts'
import { type Bundler, detectProject, findBundlerConfig, type PackageManager } from './detect.ts'
import { listExistingApis } from './existing.ts'
import { planIgnoreSteps } from './ignores.ts'
import { listInstallCommands, runInstallCommand } from './install.ts'
import { askForOptions, askForSpec, isConfigured } from './interview.ts'
import { CanceledError, getPrompter, type Prompter } from './prompter.ts'
import { planProviderSteps } from './provider/index.ts'
import { planScriptSteps } from './scripts.ts'
import type { Step } from './step.ts'
import { planUsageHint } from './usage-hint.ts'

interface Plan {
  steps: Step[]
  commands: string[]
  /** The new API. This is absent when the project already has the API. */
  added?: ResolvedOptions
}

const NO_BUNDLER: Step = {
  instruction:
    'No bundler was found. Choose one with --bundler, or import the generated folder by its path and keep it up to date with:',
  snippet: `npx ${PACKAGE_NAME} generate --watch`,
}

/** Asks every question before anything is written, so that Ctrl+C leaves the project unchanged. */
async function createPlan(flags: Flags, prompter: Prompter): Promise<Plan> {
  const project = await detectProject()
  const manager = (flags['package-manager'] as PackageManager | undefined) ?? project.packageManager
  const knownBundler = (flags.bundler as Bundler | undefined) ?? project.bundler
  const chosen =
    knownBundler ??
    (await prompter.select('Which bundler?', [...BUNDLERS, 'none'] as const, 'none'))
  const bundler = chosen === 'none' ? undefined : chosen
  logger.info(`Setting up for ${bundler ?? 'no bundler'} and ${manager}.`)

  const bundlerConfig = bundler && findBundlerConfig(bundler)
  const existing = await listExistingApis(bundlerConfig)
  const input = await askForSpec(flags.input, existing, prompter)
  const steps = [...(bundler ? planPluginSteps(bundler) : [NO_BUNDLER]), ...planScriptSteps()]
  const outputs = existing.flatMap(({ output }) => output ?? [])
  if (input === undefined || isConfigured(existing, input)) {
    return { steps: [...steps, ...planIgnoreSteps(outputs, project.packages)], commands: [] }
  }

  const { options, api } = await askForOptions(input, flags, project.hooks, existing, prompter)
  const added = resolveConfig(options, '.')[0] as ResolvedOptions
  const implicitApis = existing.map(() => ({}))
  steps.unshift(planConfigStep(options, implicitApis, bundlerConfig))
  steps.push(...planIgnoreSteps([...outputs, added.output], project.packages))
  const app = { bundler, packages: project.packages, apiName: added.name }
  const edits = planProviderSteps(added.hooks, app, !flags['no-provider'])
  const mayEdit =
    !edits.some((step) => 'file' in step) ||
    (await prompter.confirm('Add a query client to the app?'))
  steps.push(...(mayEdit ? edits : planProviderSteps(added.hooks, app, false)))

  const commands = listInstallCommands(manager, project.packages, options, steps)
  const mayInstall =
    commands.length === 0 ||
    (!flags['no-install'] && (await prompter.confirm(`Run ${commands.join(' and ')}?`)))
  if (!mayInstall) {
    steps.push({ instruction: 'Install the missing packages:', snippet: commands.join('\n') })
  }
  steps.push(...planUsageHint(added, api, { ...project, bundler }))
  return { steps, commands: mayInstall ? commands : [], added }
}

async function applyPlan({ steps, commands, added }: Plan): Promise<ExitCode> {
  for (const step of steps) {
    if (!('file' in step)) continue
    writeFileSync(step.file, step.text)
    logger.info(`${paint('green', '✓')} ${step.file}: ${step.summary}`)
  }
  const failed = commands.filter((command) => !runInstallCommand(command))
  if (added) {
    await withProgress('Generating', () => new Project([added], logger).generate())
  } else {
    logger.info('The API is already set up. To add another, pass --input.')
  }

  for (const step of steps) {
    if ('instruction' in step) {
      logger.info(`\n${step.instruction}\n\n${step.snippet.trimEnd().replace(/^(?=.)/gm, '  ')}`)
    }
  }
  for (const command of failed) {
    logger.error(`\`${command}\` failed.\n  Run it yourself. Everything else is set up.`)
  }
  return failed.length > 0 ? 1 : 0
}

export async function run(flags: Flags): Promise<ExitCode> {
  // Reject invalid flag values before asking any question.
  assertValidFlagValues({ name: flags.name, output: flags.output })
  try {
    return await applyPlan(await createPlan(flags, getPrompter(flags.yes === true)))
  } catch (error) {
    if (!(error instanceof CanceledError)) throw error
    logger.info('Nothing was changed.')
    return 1
  }
}
