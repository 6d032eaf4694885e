/**
 * Identifies the kind of an error or warning, such as `broken-ref`. Every code is explained in
 * docs/errors.md.
 */
export type DiagnosticCode =
  | 'bad-option'
  | 'bad-config'
  | 'callback-failed'
  | 'emitter-failed'
  | 'no-graphql'
  | 'no-spec'
  | 'unreadable'
  | 'stale-copy'
  | 'encoding'
  | 'syntax'
  | 'not-openapi'
  | 'too-large'
  | 'invalid'
  | 'duplicate-key'
  | 'broken-ref'
  | 'ref-loop'
  | 'wrong-shape'
  | 'bad-path'
  | 'bad-parameter'
  | 'bad-media-type'
  | 'bad-server'
  | 'bad-security'
  | 'bad-pagination'
  | 'path-parameter'
  | 'loose-schema'
  | 'loose-operation'
  | 'bad-example'
  | 'bad-pattern'
  | 'name-clash'
  | 'unused-filter'
  | 'unused-global'
  | 'bad-overlay'
  | 'unused-overlay'
  | 'file-in-the-way'
  | 'edited-output'
  | 'unwritable'
  | 'old-version'
  | 'missing-export'

/** A position in one of the spec's files, with the source line to show in a code frame. */
export interface SourceLocation {
  /** The absolute path of the file, or its URL if it was downloaded. */
  file: string
  /** The line number, starting at 1. */
  line: number
  /** The column number, starting at 1. */
  column: number
  /** The text of the line. A long line is cut to 80 characters on each side of the column. */
  excerpt: string
  /** The index in `excerpt` that the column points at, starting at 0. */
  caret: number
}

/**
 * An error or a warning about the spec, the options or the output folder. Errors are in
 * `GenerationError.diagnostics`, and warnings are in the `warnings` that `generate()` returns.
 */
export interface Diagnostic {
  /** The kind of problem, such as `broken-ref`. Check this in code, rather than `message`. */
  code: DiagnosticCode
  /** A sentence that says what is wrong. */
  message: string
  /** A sentence that suggests how to fix the problem, such as "Did you mean `Pet`?". */
  fix?: string | undefined
  /**
   * The file, line and column of the problem. Undefined when the problem is not in the text of a
   * spec file, as with an invalid option.
   */
  place?: SourceLocation | undefined
}

/** The number of characters that an excerpt keeps on each side of the column. */
const EXCERPT_RADIUS = 80

/** Creates a function that converts an offset in `text` to a source location. */
export function createLocator(file: string, text: string): (offset: number) => SourceLocation {
  const lineStarts = [0]
  for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length)

  return (offset) => {
    const index = lineStarts.findLastIndex((start) => start <= offset)
    const start = lineStarts[index] ?? 0
    const from = Math.max(start, offset - EXCERPT_RADIUS)
    const to = Math.min(lineStarts[index + 1] ?? text.length, offset + EXCERPT_RADIUS)
    const excerpt = text.slice(from, to).trimEnd()
    return { file, line: index + 1, column: offset - start + 1, excerpt, caret: offset - from }
  }
}
