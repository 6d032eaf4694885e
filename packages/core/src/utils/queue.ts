/** Runs async tasks one at a time, in order. A task that fails does not stop the next one. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve()

  add<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(task)
    this.#last = result.catch(() => {})
    return result
  }

  /** Resolves when every task added so far has settled. */
  async idle(): Promise<void> {
    await this.#last
  }
}
