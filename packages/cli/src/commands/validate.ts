import type { Diagnostic } from '@openapi-hooks/core/diagnostics/diagnostic'
import { GenerationError } from '@openapi-hooks/core/diagnostics/error'
import { formatError, shortPath } from '@openapi-hooks/core/diagnostics/format'
import { counted } from '@openapi-hooks/core/generator/reporter'
import { buildApi } from '@openapi-hooks/core/ir/index'
import { compareText } from '@openapi-hooks/core/json'
import { resolveConfig } from '@openapi-hooks/core/options/resolve'
import type { ResolvedOptions } from '@openapi-hooks/core/options/types'
import type { ExitCode, Flags } from '../command-table.ts'
import { apisFor } from '../config.ts'
import { logger } from '../logger.ts'
import { withProgress } from '../progress.ts'
import { readSpec } from '../read-spec.ts'
import { paint, printJson } from '../terminal.ts'
import { checkAgainstSchema } from '../validate/schema-check.ts'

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
  await checkAgainstSchema(spec.written, spec.findings)
  const errors = await buildApi(spec, options).then(() => [], diagnosticsOf)
  return [...as('error', errors), ...as('warning', await spec.warnings())]
}

const byPlace = ({ place: a }: Finding, { place: b }: Finding): number =>
  compareText(a?.file ?? '', b?.file ?? '') || (a?.line ?? 0) - (b?.line ?? 0)

const asJson = ({ place, ...finding }: Finding): object => ({
  ...finding,
  ...(place && { file: shortPath(place.file), line: place.line, column: place.column }),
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
    const counts = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`
    logger.info(findings.length > 0 ? counts : 'The spec is valid.')
  }
  return findings.length > 0 ? 1 : 0
}
