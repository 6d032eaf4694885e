import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError, type GenerationError } from '../../diagnostics/error.ts'

type Format = 'JSON' | 'YAML'

/** What a parser's reason does not tell: each pattern is tried on the lines up to the fault. */
const CAUSES: [formats: string, pattern: RegExp, fix: string][] = [
  ['JSON YAML', /^(<{7}|={7}|>{7})/m, 'Resolve the merge conflict.'],
  ['JSON YAML', /^```/m, 'Remove the Markdown fence around the document.'],
  ['JSON YAML', /\u00a0/, 'Replace the no-break spaces here with plain ones.'],
  ['JSON', /^\s*(\/[/*]|#)/m, 'Remove the comment, which JSON does not allow.'],
  ['JSON', /,\s*[}\]]/, 'Remove the comma after the last member.'],
  ['YAML', /^ *\t/m, 'Indent with spaces, not tabs.'],
]

const GENERAL_FIXES: Record<Format, string> = {
  JSON: 'Look for a missing or extra comma, quote or bracket here or just before.',
  YAML: 'Check the indentation, brackets and quotes here and on the line before.',
}

const REACH = 200

export function syntaxFault(
  format: Format,
  reason: string,
  file: string,
  text: string,
  offset: number,
): GenerationError {
  const before = text
    .slice(Math.max(0, offset - REACH), offset)
    .split('\n')
    .slice(-2)
    .join('\n')
  const nearby = before + text.slice(offset, offset + REACH).split('\n', 1)[0]
  const cause = CAUSES.find(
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
