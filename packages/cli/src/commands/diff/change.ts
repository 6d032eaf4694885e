/** Which calls a change to an operation's input bears on. */
export interface Condition {
  /** Into the input, as far as it has names: `['body', 'owner']`. */
  path: string[]
  /** Calls that give a value there, or calls that give none. */
  when: 'given' | 'missing'
  /** For `given`: only calls that may give one of these. */
  values?: unknown[]
}

export interface Difference {
  /** Such as `property-removed`. */
  kind: string
  isBreaking: boolean
  /** Such as `query.limit` or `response 200[].name`. Empty for the operation as a whole. */
  place: string
  message: string
  condition?: Condition | undefined
}

export interface Change extends Difference {
  /** As the old spec has it, unless it is new. Absent for a change to the whole API. */
  operation?: { name: string; method: string; path: string }
  /** For a named schema that is gone, the name of its type. */
  type?: string
}

export const breaking = (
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

export const safe = (kind: string, message: string, place = ''): Difference => ({
  kind,
  isBreaking: false,
  place,
  message,
})

/** The items that only one list has, and the pairs that both have. */
export function matched<Item>(
  before: Item[],
  after: Item[],
  ...identities: ((item: Item) => unknown)[]
): { removed: Item[]; added: Item[]; pairs: [Item, Item][] } {
  let [removed, added] = [before, after]
  const pairs: [Item, Item][] = []
  // Each identity gets what the ones before it have left. Undefined matches nothing.
  for (const identityOf of identities) {
    const waiting = new Map<unknown, Item[]>()
    for (const item of added)
      waiting.set(identityOf(item), [...(waiting.get(identityOf(item)) ?? []), item])
    waiting.delete(undefined)
    const taken = new Set<Item>()
    removed = removed.filter((item) => {
      const partner = waiting.get(identityOf(item))?.shift()
      if (partner === undefined) return true
      pairs.push([item, partner])
      return !taken.add(partner)
    })
    added = added.filter((item) => !taken.has(item))
  }
  return { removed, added, pairs }
}
