import type { DiagnosticCode } from './diagnostic.ts'

/**
 * An object or array in the parsed spec, or one of its keys. Its line and column are looked up only
 * when a diagnostic about it is reported.
 */
export type NodePosition = readonly [node: object, key?: string | number]

/** A diagnostic whose position is not yet resolved to a file, line and column. */
export interface PendingDiagnostic {
  code: DiagnosticCode
  message: string
  fix?: string | undefined
  position?: NodePosition | undefined
}

/** Collects the errors and warnings of a spec, so that one run reports all of them. */
export class DiagnosticCollector {
  readonly errors: PendingDiagnostic[] = []
  readonly warnings: PendingDiagnostic[] = []
  readonly #originals = new WeakMap<object, object>()

  error(
    code: DiagnosticCode,
    position: NodePosition | undefined,
    message: string,
    fix: string,
  ): undefined {
    this.errors.push({ code, message, fix, position })
  }

  warn(
    code: DiagnosticCode,
    position: NodePosition | undefined,
    message: string,
    fix?: string,
  ): undefined {
    this.warnings.push({ code, message, fix, position })
  }

  /**
   * Records that `copy` was derived from `original`, so that a diagnostic about the copy points at
   * the source location of the original. Returns `copy`.
   */
  derive<Copy extends object>(original: object, copy: Copy): Copy {
    this.#originals.set(copy, this.getOriginal(original))
    return copy
  }

  /** Returns the parsed node that `node` was derived from, or `node` itself. */
  getOriginal(node: object): object {
    return this.#originals.get(node) ?? node
  }
}
