import { writeFileSync } from 'node:fs'
import {
  type Api,
  detectDefaultHooks,
  type Options,
  Project,
  resolveConfig,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import { BUNDLERS, type Flags } from '../../flags.ts'
import { overridesOf } from '../../project/overrides.ts'
import { paint } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { pluginSteps } from './bundler-config.ts'
import { configStep } from './config-file.ts'
import { type Bundler, configFileOf, detectProject, type Manager } from './detect.ts'
import { existingApis } from './existing.ts'
import { installCommands, succeeds } from './install.ts'
import { askForOptions, askForSpec, holds } from './interview.ts'
import { providerSteps } from './provider.ts'
import { Cancelled, type Questions, questionsFor } from './questions.ts'
import { scriptSteps } from './scripts.ts'
import type { Step } from './step.ts'

interface Plan {
  steps: Step[]
  commands: string[]
  /** Absent when the project has the API already. */
  added?: { options: Options; api: Api }
}

const NO_BUNDLER: Step = {
  todo: 'No bundler was found. Name one with --bundler, or import the generated folder by its path and keep it fresh with:',
  lines: 'openapi-hooks generate --watch',
}

/** Asks all that is open and touches nothing, so that Ctrl+C leaves the project as it was. */
async function planFor(flags: Flags, ask: Questions): Promise<Plan> {
  const project = await detectProject()
  const manager = (flags['package-manager'] as Manager | undefined) ?? project.manager
  const known = (flags.bundler as Bundler | undefined) ?? project.bundler
  const chosen = known ?? (await ask.one('Which bundler?', [...BUNDLERS, 'none'] as const, 'none'))
  const bundler = chosen === 'none' ? undefined : chosen
  logger.info(`Setting up for ${bundler ?? 'no bundler'} and ${manager}.`)

  const bundlerConfig = bundler && configFileOf(bundler)
  const existing = await existingApis(bundlerConfig)
  const input = await askForSpec(flags.input, existing, ask)
  const steps = [...(bundler ? pluginSteps(bundler) : [NO_BUNDLER]), ...scriptSteps()]
  if (input === undefined || holds(existing, input)) return { steps, commands: [] }

  const added = await askForOptions(input, flags, project.hooks, existing, ask)
  const { hooks = detectDefaultHooks('.') } = added.options
  steps.unshift(
    configStep(
      added.options,
      existing.map(() => ({})),
      bundlerConfig,
    ),
  )
  const edits = providerSteps(hooks, bundler, !flags['no-provider'])
  const mayEdit =
    !edits.some((step) => 'file' in step) || (await ask.confirm('Give the app a query client?'))
  steps.push(...(mayEdit ? edits : providerSteps(hooks, bundler, false)))

  const commands = installCommands(manager, project.packages, added.options)
  const mayInstall =
    commands.length === 0 ||
    (!flags['no-install'] && (await ask.confirm(`Run ${commands.join(' and ')}?`)))
  if (mayInstall) return { steps, commands, added }
  return {
    steps: [...steps, { todo: 'Install what is missing:', lines: commands.join('\n') }],
    commands: [],
    added,
  }
}

function firstStepWith({ name = 'api', hooks, include }: Options, { operations }: Api): Step[] {
  const tags = [include?.tags ?? []].flat()
  const kept = operations.filter(
    (operation) => tags.length === 0 || operation.tags.some((tag) => tags.includes(tag)),
  )
  const isQueryWithoutRequiredParameters = ({ kind, parameters }: (typeof kept)[number]) =>
    kind === 'query' && !parameters.some(({ required }) => required)
  const operation = kept.find(isQueryWithoutRequiredParameters) ?? kept[0]
  const exported = hooks === false ? operation?.name : operation?.names.hook
  return exported
    ? [{ todo: 'Now use it:', lines: `import { ${exported} } from 'virtual:${name}'` }]
    : []
}

async function carryOut({ steps, commands, added }: Plan): Promise<ExitCode> {
  for (const step of steps) {
    if (!('file' in step)) continue
    writeFileSync(step.file, step.text)
    logger.info(`${paint('green', '✓')} ${step.file}: ${step.done}`)
  }
  const failed = commands.filter((command) => !succeeds(command))
  if (added)
    await withProgress('Generating', () =>
      new Project(resolveConfig(added.options, '.'), logger).generate(),
    )
  else logger.info('The project has its API already. To add another, give --input.')

  for (const step of [...steps, ...(added ? firstStepWith(added.options, added.api) : [])])
    if ('todo' in step)
      logger.info(`\n${step.todo}\n\n${step.lines.trimEnd().replace(/^(?=.)/gm, '  ')}`)
  for (const command of failed)
    logger.error(`\`${command}\` failed.\n  Run it yourself; all else is done.`)
  return failed.length > 0 ? 1 : 0
}

export async function run(flags: Flags): Promise<ExitCode> {
  // It refuses a value that no option could have, before anything is asked.
  overridesOf({ name: flags.name, output: flags.output })
  try {
    return await carryOut(await planFor(flags, questionsFor(flags.yes === true)))
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error
    logger.info('Nothing was changed.')
    return 1
  }
}
