import type { Use, UseLocation } from '../usage/find-uses.ts'
import { getValueAtPath, UNKNOWN } from '../usage/static-value.ts'
import type { Change, Condition } from './change.ts'

export interface ChangeWithCalls extends Change {
  /** The calls that a breaking change affects. This is set only with `--usage`. */
  calls?: UseLocation[]
}

/** Whether a call's input meets the condition. An input that cannot be read is assumed to. */
function meetsCondition({ input }: Use, { path, when, values }: Condition): boolean {
  if (input === undefined) return false
  const value = getValueAtPath(input, path)
  if (when === 'missing') {
    // A property is not required when the call omits the whole object that would hold it.
    const isParentPassed =
      path.length <= 2 || getValueAtPath(input, path.slice(0, -1)) !== undefined
    return isParentPassed && (value === undefined || value === UNKNOWN)
  }
  if (value === undefined) return false
  return !values || typeof value === 'symbol' || value instanceof Map || values.includes(value)
}

function affectsUse({ operation, type, condition, kind }: Change, use: Use): boolean {
  if (type !== undefined) return use.name === type
  if (use.operation === undefined || (operation && use.operation !== operation.name)) return false
  // A removed name breaks every reference to it. Any other change breaks only calls.
  if (kind === 'operation-removed' || kind === 'operation-renamed') return true
  return use.isCall && (!condition || meetsCondition(use, condition))
}

/**
 * Adds the affected calls to each breaking change. A removed type is breaking if the app uses it.
 */
export function attachAffectedCalls(changes: Change[], uses: Use[]): ChangeWithCalls[] {
  return changes.map((change) => {
    if (!change.isBreaking && change.type === undefined) return change
    const calls = uses.filter((use) => affectsUse(change, use)).map(({ location: site }) => site)
    return change.isBreaking || calls.length > 0 ? { ...change, isBreaking: true, calls } : change
  })
}

/**
 * Whether the change fails the run: it is breaking and, with `--usage`, affects at least one call.
 */
export const breaksApp = ({ isBreaking, calls }: ChangeWithCalls): boolean =>
  isBreaking && calls?.length !== 0
