import { isReserved, legal } from './identifiers.ts'

export interface Claim<Owner> {
  owner: Owner
  wanted: string
}

/** Hands out every identifier. Claims are made in order of rank, and the earlier one wins. */
export class NameTable {
  readonly #owners = new Map<string, unknown>()

  /** Whoever holds the name that a claim would get if it were alone. */
  rivalFor(wanted: string): unknown {
    const name = legal(wanted)
    return this.#owners.get(isReserved(name) ? `${name}_` : name)
  }

  /** The loser of a clash with a higher rank, or with a reserved word, gains a trailing `_`. */
  claim(wanted: string, owner: unknown): string {
    let name = legal(wanted)
    while (this.#owners.has(name) || isReserved(name)) name += '_'
    this.#owners.set(name, owner)
    return name
  }
}

/** Numbers equal wishes from 2, in the order given, skipping names that others wish for. */
export function numbered<Owner>(claims: Claim<Owner>[]): Claim<Owner>[] {
  const wished = new Set(claims.map(({ wanted }) => wanted))
  const counts = new Map<string, number>()
  return claims.map(({ owner, wanted }) => {
    let number = (counts.get(wanted) ?? 0) + 1
    if (number > 1) while (wished.has(`${wanted}${number}`)) number++
    counts.set(wanted, number)
    const name = number > 1 ? `${wanted}${number}` : wanted
    wished.add(name)
    return { owner, wanted: name }
  })
}
