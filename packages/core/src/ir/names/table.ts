import { isReserved, toLegalIdentifier } from './identifiers.ts'

/** A request for a name by a schema or an operation. */
export interface NameClaim<Owner> {
  owner: Owner
  wanted: string
}

/** Hands out unique identifiers. Callers claim names in order of priority, and the first wins. */
export class NameTable {
  readonly #owners = new Map<string, unknown>()

  /** Returns the current owner of the name that this claim would get if there were no clash. */
  getOwner(wanted: string): unknown {
    const name = toLegalIdentifier(wanted)
    return this.#owners.get(isReserved(name) ? `${name}_` : name)
  }

  /** Returns the name that a claim would get. One that is taken or reserved gets a trailing `_`. */
  findFreeName(wanted: string): string {
    let name = toLegalIdentifier(wanted)
    while (this.#owners.has(name) || isReserved(name)) name += '_'
    return name
  }

  /** Claims the first free form of a name, and returns it. */
  claim(wanted: string, owner: unknown): string {
    const name = this.findFreeName(wanted)
    this.#owners.set(name, owner)
    return name
  }
}

/**
 * Numbers duplicate names from 2, in order, and skips names that other claims want. `a, a, a2`
 * becomes `a, a3, a2`.
 */
export function numberDuplicates<Owner>(claims: NameClaim<Owner>[]): NameClaim<Owner>[] {
  const taken = new Set(claims.map(({ wanted }) => wanted))
  const counts = new Map<string, number>()
  return claims.map(({ owner, wanted }) => {
    let number = (counts.get(wanted) ?? 0) + 1
    if (number > 1) {
      while (taken.has(`${wanted}${number}`)) number++
    }
    counts.set(wanted, number)
    const name = number > 1 ? `${wanted}${number}` : wanted
    taken.add(name)
    return { owner, wanted: name }
  })
}
