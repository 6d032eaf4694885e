import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import type { Operation } from '../model/api.ts'
import type { Parameter } from '../model/messages.ts'

/** Finds the entry of `globalParameters` for a parameter. The name of a header has no case. */
const findSetting = ({ name, in: location }: Parameter, names: string[]): string | undefined =>
  names.find((each) => each === name) ??
  names.find((each) => location === 'header' && each.toLowerCase() === name.toLowerCase())

/** Makes the parameters that `globalParameters` names optional, and warns of unused names. */
export function markGlobalParameters(
  operations: Operation[],
  names: string[],
  diagnostics: DiagnosticCollector,
): void {
  if (names.length === 0) return
  const unused = new Set(names)
  for (const operation of operations) {
    operation.parameters = operation.parameters.map((parameter) => {
      const name = findSetting(parameter, names)
      if (name === undefined) return parameter
      unused.delete(name)
      return { ...parameter, required: false, global: { name, required: parameter.required } }
    })
  }
  const declared = new Set(
    operations.flatMap(({ parameters }) => parameters).map(({ name }) => name),
  )
  for (const name of unused) {
    diagnostics.warn(
      'unused-global',
      undefined,
      `No operation declares the parameter "${name}" of \`globalParameters\`.`,
      didYouMean(name, declared) ??
        "Remove it. To send a header that the spec lacks, use the client's `headers`.",
    )
  }
}

/**
 * Forgets the default size of a page where the client may set another. A first page that is
 * shorter than the default would otherwise look like the last.
 */
export function dropOverriddenPageSizes(operations: Operation[]): void {
  for (const { parameters, pagination } of operations) {
    if (pagination && parameters.some(({ name, global }) => global && name === pagination.limit)) {
      pagination.defaultSize = undefined
    }
  }
}
