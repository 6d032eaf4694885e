/** A placeholder as openapi-typescript prints it: as a whole comment, in quotes, or bare. */
const PRINTED_PLACEHOLDER = /\/\*\* @description _(\d+)_ \*\/|"\/?_(\d+)_"|_(\d+)_/g

/**
 * Names such as `_0_` that stand for our own code while openapi-typescript runs.
 *
 * openapi-typescript must never see the spec's text, because it does not treat names as plain
 * strings: it throws on a `%` in a path, rewrites a `#` in an operationId, and copies a
 * description's JSDoc tags into its output.
 */
export class Placeholders {
  readonly #snippets: string[] = []

  /** Returns a new placeholder for a key, type or comment that is already escaped. */
  add(code: string): string {
    return `_${this.#snippets.push(code) - 1}_`
  }

  /** Replaces each placeholder with its code, indented like the line that it is on. */
  fill(source: string): string {
    const lines = source.split('\n').map((line) =>
      line.replace(PRINTED_PLACEHOLDER, (_, comment, quoted, bare) => {
        const code = this.#snippets[Number(comment ?? quoted ?? bare)] as string
        const indent = line.slice(0, line.search(/\S/))
        return code.replaceAll('\n', `\n${indent}`)
      }),
    )
    return lines.join('\n')
  }
}
