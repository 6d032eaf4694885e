import { formatCount, type Operation, stripControlCharacters } from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { resolveSingleApi } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { findUses, type Use, type UseLocation } from './find-uses.ts'
import { type Constant, getValueAtPath, listConstants } from './static-value.ts'

interface OperationUsage extends Pick<Operation, 'name' | 'method' | 'path' | 'deprecated'> {
  calls: (UseLocation & { via: string })[]
  constants: { argument: string; value: Constant }[]
}

/**
 * Finds the arguments that have the same constant value in every call, given at least two calls.
 */
function findSharedConstants(calls: Use[]): OperationUsage['constants'] {
  const [first, ...others] = calls.map(({ input }) => input).filter((input) => input !== undefined)
  return (others.length > 0 ? listConstants(first) : [])
    .filter(([path, value]) => others.every((input) => getValueAtPath(input, path) === value))
    .map(([path, value]) => ({ argument: path.join('.'), value }))
}

function summarizeUsage(
  { name, method, path, deprecated }: Operation,
  uses: Use[],
): OperationUsage {
  const callUses = uses.filter(({ operation, isCall }) => isCall && operation === name)
  const calls = callUses.map(({ location: site, name: via }) => ({ ...site, via }))
  return { name, method, path, deprecated, calls, constants: findSharedConstants(callUses) }
}

function formatUsageReport(used: OperationUsage[], unused: OperationUsage[]): string {
  const formatHeading = ({ name, method, path }: OperationUsage) => `  ${name} (${method} ${path})`
  const formatWithCalls = (usage: OperationUsage) => [
    formatHeading(usage),
    ...usage.calls.map(({ file, line, column }) => `    ${file}:${line}:${column}`),
  ]
  const constantLines = used.flatMap(({ name, constants }) =>
    constants.map(
      ({ argument, value }) => `  ${name}: ${argument} is always ${JSON.stringify(value)}`,
    ),
  )
  const sections = Object.entries({
    Unused: unused.map(formatHeading),
    Called: used.flatMap(formatWithCalls),
    'Deprecated, but still called': used
      .filter(({ deprecated }) => deprecated)
      .flatMap(formatWithCalls),
    'Arguments that never change': constantLines,
  })
  return [
    ...sections
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) =>
        [paint('bold', title), ...lines.map(stripControlCharacters)].join('\n'),
      ),
    `The app calls ${used.length} of ${formatCount(used.length + unused.length, 'operation')}.`,
  ].join('\n\n')
}

export async function run(flags: Flags): Promise<ExitCode> {
  const options = await resolveSingleApi(flags)
  const api = await readApi(options)
  const uses = await withProgress('Reading the app', async () => findUses(api, options))
  const usages = api.operations.map((operation) => summarizeUsage(operation, uses))
  const used = usages.filter(({ calls }) => calls.length > 0)
  const unused = usages.filter(({ calls }) => calls.length === 0)
  const toNames = (group: OperationUsage[]) => group.map(({ name }) => name)
  if (flags.json) {
    printJson({
      operations: usages,
      unused: toNames(unused),
      deprecated: toNames(used.filter(({ deprecated }) => deprecated)),
    })
  } else {
    logger.info(formatUsageReport(used, unused))
  }
  return 0
}
