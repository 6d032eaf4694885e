import type { Site, Use } from '../usage/find-uses.ts'
import { UNKNOWN, valueIn } from '../usage/given.ts'
import type { Change, Condition } from './change.ts'

export interface Joined extends Change {
  /** Only with `--usage`, for a breaking change. */
  calls?: Site[]
}

/** A call whose input cannot be read is taken to be affected. */
function meets({ input }: Use, { path, when, values }: Condition): boolean {
  if (input === undefined) return false
  const value = valueIn(input, path)
  if (when === 'missing') {
    // Nothing is asked of an object that the call leaves out as a whole.
    const isHolderGiven = path.length <= 2 || valueIn(input, path.slice(0, -1)) !== undefined
    return isHolderGiven && (value === undefined || value === UNKNOWN)
  }
  if (value === undefined) return false
  return !values || typeof value === 'symbol' || value instanceof Map || values.includes(value)
}

function affects({ operation, type, condition, kind }: Change, use: Use): boolean {
  if (type !== undefined) return use.name === type
  if (use.operation === undefined || (operation && use.operation !== operation.name)) return false
  // A name that is gone breaks whatever mentions it. Anything else breaks only what calls it.
  if (kind === 'operation-removed' || kind === 'operation-renamed') return true
  return use.isCall && (!condition || meets(use, condition))
}

/** Gives each breaking change the places that it breaks. A type that is gone breaks its users. */
export function joinUses(changes: Change[], uses: Use[]): Joined[] {
  return changes.map((change) => {
    if (!change.isBreaking && change.type === undefined) return change
    const calls = uses.filter((use) => affects(change, use)).map(({ site }) => site)
    return change.isBreaking || calls.length > 0 ? { ...change, isBreaking: true, calls } : change
  })
}

export const failsRun = ({ isBreaking, calls }: Joined): boolean =>
  isBreaking && calls?.length !== 0
