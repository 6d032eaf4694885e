/** Each code has a row in docs/errors.md. */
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
  | 'file-in-the-way'
  | 'edited-output'
  | 'unwritable'

export interface SourceLocation {
  /** An absolute path, or a URL. */
  file: string
  /** Counted from 1, as is the column. */
  line: number
  column: number
  /** The source line, cut short around the column when it is long. */
  excerpt: string
  /** The column's index in the excerpt. */
  caret: number
}

export interface Diagnostic {
  code: DiagnosticCode
  message: string
  /** What to do about it. */
  fix?: string | undefined
  place?: SourceLocation | undefined
}

const EXCERPT_REACH = 80

/** Gives a function from an offset in `text` to its place. */
export function createLocator(file: string, text: string): (offset: number) => SourceLocation {
  const starts = [0]
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length)

  return (offset) => {
    const index = starts.findLastIndex((start) => start <= offset)
    const start = starts[index] ?? 0
    const from = Math.max(start, offset - EXCERPT_REACH)
    const to = Math.min(starts[index + 1] ?? text.length, offset + EXCERPT_REACH)
    const excerpt = text.slice(from, to).trimEnd()
    return { file, line: index + 1, column: offset - start + 1, excerpt, caret: offset - from }
  }
}
