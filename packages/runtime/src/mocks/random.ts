/** A seeded random number generator: the same seed produces the same sequence. */
export class Random {
  #state = 2166136261

  constructor(seed: string | number) {
    for (const character of String(seed)) {
      this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 16777619)
    }
  }

  /** Returns a number from 0 up to, but not including, 1. It is the hash of a counter. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }

  /** Returns an integer from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1))
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)] as Item
  }

  /** Returns a shuffled copy. */
  shuffle<Item>(items: Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.next() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  }

  pickString(characters: string, length: number): string {
    return Array.from({ length }, () => this.pick(characters)).join('')
  }
}
