/** An exact amount, which the API writes as a string such as `"12.50"`. */
export class Money {
  readonly #cents: bigint

  constructor(cents: bigint) {
    this.#cents = cents
  }

  times(factor: bigint): Money {
    return new Money(this.#cents * factor)
  }

  format(): string {
    return `${this.#cents / 100n}.${String(this.#cents % 100n).padStart(2, '0')}`
  }
}

export const decode = (text: string): Money => new Money(BigInt(text.replace('.', '')))
export const encode = (money: Money): string => money.format()
