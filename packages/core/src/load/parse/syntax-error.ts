import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError, type GenerationError } from '../../diagnostics/error.ts'

type Format = 'JSON' | 'YAML'

/**
 * Common causes that a parser's message does not reveal. Each pattern is tested against the line
 * with the error and the line before it.
 */
const COMMON_CAUSES: [formats: string, pattern: RegExp, fix: string][] = [
  ['JSON YAML', /^(<{7}|={7}|>{7})/m, 'Resolve the merge conflict.'],
  ['JSON YAML', /^```/m, 'Remove the Markdown fence around the document.'],
  ['JSON YAML', /\u00a0/, 'Replace the no-break spaces here with plain ones.'],
  ['JSON', /^\s*(\/[/*]|#)/m, 'Remove the comment, which JSON does not allow.'],
  ['JSON', /,\s*[}\]]/, 'Remove the comma after the last property or item.'],
  ['YAML', /\$ref:\s+#/, 'Quote the value of `$ref`, because an unquoted `#` starts a comment.'],
  ['YAML', /^ *\t/m, 'Indent with spaces, not tabs.'],
]

const GENERAL_FIXES: Record<Format, string> = {
  JSON: 'Look for a missing or extra comma, quote or bracket here or just before.',
  YAML: 'Check the indentation, brackets and quotes here and on the line before.',
}

const CONTEXT_LENGTH = 200

/** Creates the error for invalid JSON or YAML, with a fix for its most likely cause. */
export function createSyntaxError(
  format: Format,
  reason: string,
  file: string,
  text: string,
  offset: number,
): GenerationError {
  const before = text
    .slice(Math.max(0, offset - CONTEXT_LENGTH), offset)
    .split('\n')
    .slice(-2)
    .join('\n')
  const nearby = before + text.slice(offset, offset + CONTEXT_LENGTH).split('\n', 1)[0]
  const cause = COMMON_CAUSES.find(
    ([formats, pattern]) => formats.includes(format) && pattern.test(nearby),
  )
  const message = `This is not valid ${format}: ${reason}.`
  return createError(
    'syntax',
    message,
    cause?.[2] ?? GENERAL_FIXES[format],
    createLocator(file, text)(offset),
  )
}
