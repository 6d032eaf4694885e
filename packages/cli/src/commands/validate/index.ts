import {
  buildApi,
  compareText,
  type Diagnostic,
  formatCount,
  formatError,
  GenerationError,
  type ResolvedOptions,
  resolveConfig,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { apisFor } from '../../project/config.ts'
import { readSpec } from '../../project/read-spec.ts'
import { paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { checkAgainstSchema } from './schema-check.ts'

type Finding = Diagnostic & { severity: 'error' | 'warning' }

const as = (severity: Finding['severity'], diagnostics: Diagnostic[]): Finding[] =>
  diagnostics.map((diagnostic) => ({ severity, ...diagnostic }))

function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof GenerationError) return error.diagnostics
  throw error
}

async function findingsIn(project: ResolvedOptions, given: string | undefined): Promise<Finding[]> {
  // The whole spec is checked, and its patterns too.
  const options = { ...project, include: undefined, exclude: undefined, zod: true }
  const spec = await readSpec(options, given).catch(diagnosticsOf)
  if (Array.isArray(spec)) return as('error', spec)
  await checkAgainstSchema(spec.written, spec.diagnostics)
  const errors = await buildApi(spec, options).then(() => [], diagnosticsOf)
  return [...as('error', errors), ...as('warning', await spec.warnings())]
}

const byPlace = ({ place: a }: Finding, { place: b }: Finding): number =>
  compareText(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0)

const asJson = ({ place, ...finding }: Finding): object => ({
  ...finding,
  ...(place && { file: toDisplayPath(place.file), line: place.line, column: place.column }),
})

export async function run(flags: Flags, given?: string): Promise<ExitCode> {
  // A spec that is named is judged as it stands, unless a config or an API is named with it.
  const isAlone = given !== undefined && !flags.config && !flags.name
  const apis = isAlone ? resolveConfig({}, '.') : await apisFor(flags)
  const findings = await withProgress('Validating', async () =>
    (await Promise.all(apis.map((options) => findingsIn(options, given)))).flat().sort(byPlace),
  )
  if (flags.json) printJson({ valid: findings.length === 0, findings: findings.map(asJson) })
  else {
    for (const finding of findings) {
      const label = paint(finding.severity === 'error' ? 'red' : 'yellow', finding.severity)
      logger.info(`${label} ${formatError(finding)}\n`)
    }
    const errors = findings.filter(({ severity }) => severity === 'error').length
    const counts = `${formatCount(errors, 'error')}, ${formatCount(findings.length - errors, 'warning')}`
    logger.info(findings.length > 0 ? counts : 'The spec is valid.')
  }
  return findings.length > 0 ? 1 : 0
}
