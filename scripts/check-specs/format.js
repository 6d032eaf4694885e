// A user's module for a format. Its class hides its state, so only `encode` can give the text back.
export class Wrapped {
  #text

  /** @param {string} text */
  constructor(text) {
    this.#text = text
  }

  unwrap() {
    return this.#text
  }
}

/** @param {string} text */
export const decode = (text) => new Wrapped(text)

/** @param {Wrapped} value */
export const encode = (value) => value.unwrap()
