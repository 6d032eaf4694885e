import { compareStrings } from '../utils/json.ts'

/** Records the runtime exports that a generated module uses, so that it imports only those. */
export class RuntimeImports {
  readonly #namesByFile = new Map<string, Set<string>>()

  /** Imports an export and returns its local name, whose `$` prefix avoids the spec's names. */
  use(file: string, name: string): string {
    this.#namesByFile.set(file, (this.#namesByFile.get(file) ?? new Set<string>()).add(name))
    return `$${name}`
  }

  /** Imports a function and prints a call to it, marked as pure so that it can be tree-shaken. */
  call(file: string, name: string, ...args: (string | undefined)[]): string {
    // Trailing undefined arguments are left out.
    const passed = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
    const argumentList = passed.map((arg) => arg ?? 'undefined').join(', ')
    return `/*#__PURE__*/ ${this.use(file, name)}(${argumentList})`
  }

  printStatements(runtimeFolder = './runtime/'): string[] {
    return [...this.#namesByFile]
      .sort(([a], [b]) => compareStrings(a, b))
      .map(([file, names]) => {
        const aliases = [...names].sort().map((name) => `${name} as $${name}`)
        return `import { ${aliases.join(', ')} } from '${runtimeFolder}${file}.js'`
      })
  }
}
