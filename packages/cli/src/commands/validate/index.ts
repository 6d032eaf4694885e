import {
  buildApi,
  compareStrings,
  type Diagnostic,
  formatCount,
  formatError,
  GenerationError,
  type ResolvedOptions,
  resolveConfig,
  type Spec,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { resolveApis } from '../../project/config.ts'
import { readSpec } from '../../project/read-spec.ts'
import { paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { checkAgainstSchema } from './schema-check.ts'

type ReportedDiagnostic = Diagnostic & { severity: 'error' | 'warning' }

const withSeverity = (
  severity: ReportedDiagnostic['severity'],
  diagnostics: Diagnostic[],
): ReportedDiagnostic[] => diagnostics.map((diagnostic) => ({ severity, ...diagnostic }))

/** Returns the diagnostics of a `GenerationError`, and rethrows any other error. */
function getErrorDiagnostics(error: unknown): Diagnostic[] {
  if (error instanceof GenerationError) return error.diagnostics
  throw error
}

const describePlace = ({ place }: Diagnostic): string =>
  `${place?.file}:${place?.line}:${place?.column}`

/** Lists the messages about slips such as `Type:`. Call it before the IR adds its own warnings. */
const listSlipMessages = ({ warnings }: Spec['diagnostics']): string[] =>
  warnings.filter(({ code }) => code.startsWith('loose-')).map(({ message }) => message)

async function validateSpec(
  project: ResolvedOptions,
  specArgument: string | undefined,
): Promise<ReportedDiagnostic[]> {
  // Check every operation, and turn on Zod so that each `pattern` is checked too.
  const options = { ...project, include: undefined, exclude: undefined, zod: true }
  const spec = await readSpec(options, specArgument).catch(getErrorDiagnostics)
  if (Array.isArray(spec)) return withSeverity('error', spec)
  const slips = new Set(listSlipMessages(spec.diagnostics))
  await checkAgainstSchema(spec.originalDocument, spec.diagnostics)
  const errors = await buildApi(spec, options).then(() => [], getErrorDiagnostics)
  // A slip that generation tolerates is often an error here, and is then reported only as that.
  const errorPlaces = new Set(errors.map(describePlace))
  const warnings = (await spec.getWarnings()).filter(
    (warning) =>
      !(warning.place && slips.has(warning.message) && errorPlaces.has(describePlace(warning))),
  )
  return [...withSeverity('error', errors), ...withSeverity('warning', warnings)]
}

const compareByLocation = (
  { place: a }: ReportedDiagnostic,
  { place: b }: ReportedDiagnostic,
): number => compareStrings(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0)

const toJsonEntry = ({ place, ...diagnostic }: ReportedDiagnostic): object => ({
  ...diagnostic,
  ...(place && { file: toDisplayPath(place.file), line: place.line, column: place.column }),
})

export async function run(flags: Flags, specArgument?: string): Promise<ExitCode> {
  // A spec passed as an argument is checked without the project's config, unless `--config` or
  // `--name` asks for it.
  const ignoresConfig = specArgument !== undefined && !flags.config && !flags.name
  const apis = ignoresConfig ? resolveConfig({}, '.') : await resolveApis(flags)
  const results = await withProgress('Validating', () =>
    Promise.all(apis.map((options) => validateSpec(options, specArgument))),
  )
  const diagnostics = results.flat().sort(compareByLocation)
  if (flags.json) {
    printJson({ valid: diagnostics.length === 0, findings: diagnostics.map(toJsonEntry) })
  } else {
    for (const diagnostic of diagnostics) {
      const label = paint(diagnostic.severity === 'error' ? 'red' : 'yellow', diagnostic.severity)
      logger.info(`${label} ${formatError(diagnostic)}\n`)
    }
    const errorCount = diagnostics.filter(({ severity }) => severity === 'error').length
    const warningCount = diagnostics.length - errorCount
    const counts = `${formatCount(errorCount, 'error')}, ${formatCount(warningCount, 'warning')}`
    logger.info(diagnostics.length > 0 ? counts : 'The spec is valid.')
  }
  return diagnostics.length > 0 ? 1 : 0
}
