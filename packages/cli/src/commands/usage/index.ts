import { formatCount, type Operation, stripControlCharacters } from '@openapi-hooks/core/internal'
import type { ExitCode } from '../../commands.ts'
import type { Flags } from '../../flags.ts'
import { apiFor } from '../../project/config.ts'
import { readApi } from '../../project/read-spec.ts'
import { paint, printJson } from '../../terminal/format.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { findUses, type Site, type Use } from './find-uses.ts'
import { type Constant, constantsIn, valueIn } from './given.ts'

interface Usage extends Pick<Operation, 'name' | 'method' | 'path' | 'deprecated'> {
  calls: (Site & { via: string })[]
  constants: { argument: string; value: Constant }[]
}

/** One call alone is no pattern. */
function sharedConstants(calls: Use[]): Usage['constants'] {
  const [first, ...others] = calls.map(({ input }) => input).filter((input) => input !== undefined)
  return (others.length > 0 ? constantsIn(first) : [])
    .filter(([path, value]) => others.every((input) => valueIn(input, path) === value))
    .map(([path, value]) => ({ argument: path.join('.'), value }))
}

function usageOf({ name, method, path, deprecated }: Operation, uses: Use[]): Usage {
  const own = uses.filter(({ operation, isCall }) => isCall && operation === name)
  const calls = own.map(({ site, name: via }) => ({ ...site, via }))
  return { name, method, path, deprecated, calls, constants: sharedConstants(own) }
}

function asText(used: Usage[], unused: Usage[]): string {
  const heading = ({ name, method, path }: Usage) => `  ${name} (${method} ${path})`
  const withCalls = (usage: Usage) => [
    heading(usage),
    ...usage.calls.map(({ file, line, column }) => `    ${file}:${line}:${column}`),
  ]
  const constants = used.flatMap(({ name, constants: own }) =>
    own.map(({ argument, value }) => `  ${name}: ${argument} is always ${JSON.stringify(value)}`),
  )
  const sections = Object.entries({
    Unused: unused.map(heading),
    Called: used.flatMap(withCalls),
    'Deprecated, but still called': used.filter(({ deprecated }) => deprecated).flatMap(withCalls),
    'The same at every call': constants,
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
  const options = await apiFor(flags)
  const api = await readApi(options)
  const uses = await withProgress('Reading the app', async () => findUses(api, options))
  const all = api.operations.map((operation) => usageOf(operation, uses))
  const used = all.filter(({ calls }) => calls.length > 0)
  const unused = all.filter(({ calls }) => calls.length === 0)
  const names = (list: Usage[]) => list.map(({ name }) => name)
  if (flags.json)
    printJson({
      operations: all,
      unused: names(unused),
      deprecated: names(used.filter(({ deprecated }) => deprecated)),
    })
  else logger.info(asText(used, unused))
  return 0
}
