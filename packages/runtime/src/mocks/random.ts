/** A repeatable source of choices. */
export class Random {
  #state = 2166136261

  constructor(seed: string | number) {
    for (const character of String(seed)) {
      this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 16777619)
    }
  }

  /** From 0 up to 1: a counter, put through a hash's mixing steps. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1))
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)] as Item
  }

  shuffled<Item>(items: Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.next() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  }

  text(characters: string, length: number): string {
    return Array.from({ length }, () => this.pick(characters)).join('')
  }
}
