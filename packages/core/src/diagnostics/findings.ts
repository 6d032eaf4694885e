import type { Code } from './diagnostic.ts'

/** A node of the parsed spec, or one of its members. Its line is looked up only when reported. */
export type Site = readonly [node: object, key?: string | number]

export interface Finding {
  code: Code
  message: string
  fix?: string | undefined
  site?: Site | undefined
}

/** Collects what is wrong with a spec, so that one run reports all of it. */
export class Findings {
  readonly errors: Finding[] = []
  readonly warnings: Finding[] = []
  readonly #originals = new WeakMap<object, object>()

  error(code: Code, site: Site | undefined, message: string, fix: string): undefined {
    this.errors.push({ code, message, fix, site })
  }

  warn(code: Code, site: Site | undefined, message: string, fix?: string): undefined {
    this.warnings.push({ code, message, fix, site })
  }

  /** Makes findings about `copy` point at the place of `original`. */
  derive<Copy extends object>(original: object, copy: Copy): Copy {
    this.#originals.set(copy, this.originalOf(original))
    return copy
  }

  originalOf(node: object): object {
    return this.#originals.get(node) ?? node
  }
}
