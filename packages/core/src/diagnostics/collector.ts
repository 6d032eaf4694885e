import type { DiagnosticCode } from './diagnostic.ts'

/** A node of the parsed spec, or one of its members. Its line is looked up only when reported. */
export type NodePosition = readonly [node: object, key?: string | number]

export interface PendingDiagnostic {
  code: DiagnosticCode
  message: string
  fix?: string | undefined
  site?: NodePosition | undefined
}

/** Collects what is wrong with a spec, so that one run reports all of it. */
export class DiagnosticCollector {
  readonly errors: PendingDiagnostic[] = []
  readonly warnings: PendingDiagnostic[] = []
  readonly #originals = new WeakMap<object, object>()

  error(
    code: DiagnosticCode,
    site: NodePosition | undefined,
    message: string,
    fix: string,
  ): undefined {
    this.errors.push({ code, message, fix, site })
  }

  warn(
    code: DiagnosticCode,
    site: NodePosition | undefined,
    message: string,
    fix?: string,
  ): undefined {
    this.warnings.push({ code, message, fix, site })
  }

  /** Makes findings about `copy` point at the place of `original`. */
  derive<Copy extends object>(original: object, copy: Copy): Copy {
    this.#originals.set(copy, this.getOriginal(original))
    return copy
  }

  getOriginal(node: object): object {
    return this.#originals.get(node) ?? node
  }
}
