/** Describes which calls are affected by a change to the input of an operation. */
export interface Condition {
  /** The path into the input under the app's names, up to the first array, map or tuple: `['body', 'owner']`. */
  path: string[]
  /** Whether the affected calls are those that pass a value at `path`, or those that do not. */
  when: 'present' | 'missing'
  /** With `present`, only calls that may pass one of these values are affected. */
  values?: unknown[]
}

export interface Difference {
  /** The kind of change, such as `property-removed`. */
  kind: string
  isBreaking: boolean
  /**
   * Where the change is, such as `query.limit` or `response 200[].name`. This is empty for a change
   * to the operation as a whole.
   */
  place: string
  message: string
  condition?: Condition | undefined
}

export interface Change extends Difference {
  /**
   * The operation as named in the old spec, unless it is new. This is absent for API-wide changes.
   */
  operation?: { name: string; method: string; path: string }
  /** The type name of a named schema that was removed. */
  type?: string
}

export const createBreaking = (
  kind: string,
  message: string,
  place = '',
  condition?: Condition,
): Difference => ({
  kind,
  isBreaking: true,
  place,
  message,
  condition,
})

export const createSafe = (kind: string, message: string, place = ''): Difference => ({
  kind,
  isBreaking: false,
  place,
  message,
})

export interface Matches<Item> {
  removed: Item[]
  added: Item[]
  pairs: [before: Item, after: Item][]
}

/**
 * Pairs the items of two arrays that have the same key. Each key function is tried in turn on the
 * items that are still unpaired, and an undefined key matches nothing.
 */
export function matchItems<Item>(
  before: Item[],
  after: Item[],
  ...keyFunctions: ((item: Item) => unknown)[]
): Matches<Item> {
  let removed = before
  let added = after
  const pairs: [Item, Item][] = []
  for (const getKey of keyFunctions) {
    const candidates = new Map<unknown, Item[]>()
    for (const item of added) {
      const key = getKey(item)
      if (key !== undefined) candidates.set(key, [...(candidates.get(key) ?? []), item])
    }
    const paired = new Set<Item>()
    const unpaired: Item[] = []
    for (const item of removed) {
      const partner = candidates.get(getKey(item))?.shift()
      if (partner === undefined) {
        unpaired.push(item)
      } else {
        pairs.push([item, partner])
        paired.add(partner)
      }
    }
    removed = unpaired
    added = added.filter((item) => !paired.has(item))
  }
  return { removed, added, pairs }
}
