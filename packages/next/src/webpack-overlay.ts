import { PLUGIN_NAME, type Project } from '@openapi-hooks/core/internal'

interface Hook<Args extends unknown[]> {
  tap(name: string, listener: (...args: Args) => void): void
}

interface Compilation {
  errors: Error[]
  warnings: Error[]
  fileDependencies: Pick<Set<string>, 'has'>
  missingDependencies: Pick<Set<string>, 'has'>
}

/** The parts of webpack's compiler that we use. Next does not publish its types. */
interface Compiler {
  webpack: { WebpackError: new (message: string) => Error }
  watching?: { invalidate(): void } | undefined
  hooks: { afterCompile: Hook<[Compilation & { compiler: Compiler }]> }
}

const MISSING_EXPORT = /export .* was not found in '(virtual:[^']+)'/

/** Shows the errors of a project's specs in the overlay of `next dev`, as webpack's own errors. */
export class WebpackOverlayPlugin {
  readonly #project: Project
  readonly #compilers = new Set<Compiler>()
  #reported = ''

  constructor(project: Project) {
    this.#project = project
  }

  apply(compiler: Compiler): void {
    this.#compilers.add(compiler)
    compiler.hooks.afterCompile.tap(PLUGIN_NAME, (compilation) => {
      // The hook is also called for child compilers.
      if (compilation.compiler !== compiler || !this.#isImportedBy(compilation)) return
      this.#promoteMissingExports(compilation)
      // The overlay shows only the first error, and ours explains any that follow.
      compilation.errors.unshift(
        ...this.#listMessages().map((message) => new compiler.webpack.WebpackError(message)),
      )
    })
  }

  /** Compiles again if the errors have changed, since no generated file may have. */
  update(): void {
    const messages = this.#listMessages().join('\n')
    if (messages === this.#reported) return
    this.#reported = messages
    for (const { watching } of this.#compilers) watching?.invalidate()
  }

  /** Next cannot show an error until it has compiled its own files, so those must not fail. */
  #isImportedBy({ fileDependencies, missingDependencies }: Compilation): boolean {
    const files = [...this.#project.modules.values()]
    return files.some((file) => fileDependencies.has(file) || missingDependencies.has(file))
  }

  #listMessages(): string[] {
    // Next reads the first line as the name of a file, and the second as a title.
    return this.#project.failures.map(({ message }) => `${PLUGIN_NAME}\n${message}`)
  }

  /** webpack only warns about an import of a renamed operation, and the overlay has no warnings. */
  #promoteMissingExports(compilation: Compilation): void {
    const { modules } = this.#project
    const isOurs = ({ message }: Error) => modules.has(MISSING_EXPORT.exec(message)?.[1] ?? '')
    compilation.errors.push(...compilation.warnings.filter(isOurs))
    compilation.warnings = compilation.warnings.filter((warning) => !isOurs(warning))
  }
}
