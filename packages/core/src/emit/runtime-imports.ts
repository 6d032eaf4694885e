import { compareText } from '../utils/json.ts'

/** Collects what a module uses of the runtime, so that it imports nothing else. */
export class RuntimeImports {
  readonly #names = new Map<string, Set<string>>()

  /** Gives the local name. It starts with `$`, which keeps it apart from the spec's names. */
  use(file: string, name: string): string {
    this.#names.set(file, (this.#names.get(file) ?? new Set<string>()).add(name))
    return `$${name}`
  }

  /** A call that a bundler may drop with whatever holds it. */
  call(file: string, name: string, ...args: (string | undefined)[]): string {
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
    return `/*#__PURE__*/ ${this.use(file, name)}(${given.map((arg) => arg ?? 'undefined').join(', ')})`
  }

  printStatements(): string[] {
    return [...this.#names]
      .sort(([a], [b]) => compareText(a, b))
      .map(([file, names]) => {
        const aliases = [...names].sort().map((name) => `${name} as $${name}`)
        return `import { ${aliases.join(', ')} } from './runtime/${file}.js'`
      })
  }
}
