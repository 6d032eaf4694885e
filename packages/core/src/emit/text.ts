// A spec is untrusted. All of its text must pass through these functions to enter generated code.
import { isContainer } from '../utils/json.ts'

const NAMED_ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\t': '\\t' }

/** Matches quotes, backslashes, controls, invisible marks, line separators and lone surrogates. */
const UNSAFE_CHARACTER = /[\\'\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff\p{Cs}]/gu

const escapeCharacter = (character: string): string =>
  NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

export const toStringLiteral = (text: string): string =>
  `'${text.replace(UNSAFE_CHARACTER, escapeCharacter)}'`

/** Prints a property name for a type, with quotes if it is not a plain identifier. */
export const toTypeKey = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : toStringLiteral(name)

/** Prints a key for an object literal, where a plain `__proto__` would set the prototype. */
export const toValueKey = (name: string): string =>
  name === '__proto__' ? `[${toStringLiteral(name)}]` : toTypeKey(name)

/** Prints an object literal. The keys are escaped here, but the values must already be code. */
export const toObjectLiteral = (entries: (readonly [key: string, code: string])[]): string =>
  entries.length === 0
    ? '{}'
    : `{ ${entries.map(([key, code]) => `${toValueKey(key)}: ${code}`).join(', ')} }`

/** Prints a JSON value as an expression, or as a literal type when `toKey` is `toTypeKey`. */
export function toJsonLiteral(
  value: unknown,
  toKey: (name: string) => string = toValueKey,
): string {
  if (typeof value === 'string') return toStringLiteral(value)
  if (!isContainer(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map((item) => toJsonLiteral(item, toKey)).join(', ')}]`
  const properties = Object.entries(value).map(
    ([name, item]) => `${toKey(name)}: ${toJsonLiteral(item, toKey)}`,
  )
  return properties.length === 0 ? '{}' : `{ ${properties.join(', ')} }`
}

/** Escapes text so that it cannot end a comment, or act as a JSDoc tag or a pragma inside one. */
export function escapeComment(text: string): string {
  // Most text is plain ASCII that none of the replacements below would change.
  if (!/[^\n -~]|[@#]|\*\//.test(text)) return text.trim()
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\p{Cs}]/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w\\])@(?=\w)|#(?=__\w+__|\s*source(Mapping)?URL)/g, '\\$&')
    .trim()
}

/**
 * Prints a JSDoc comment from paragraphs and tags, or `''` when all are empty. Any text from the
 * spec must already have passed through `escapeComment`.
 */
export function toDocComment(parts: (string | false | undefined)[]): string {
  const present = parts.filter((part) => !!part) as string[]
  if (present.length === 0) return ''
  const text = present.reduce((all, part) => all + (part.startsWith('@') ? '\n' : '\n\n') + part)
  if (!text.includes('\n')) return `/** ${text} */`
  const lines = text.split('\n').map((line) => ` * ${line}`.trimEnd())
  return `/**\n${lines.join('\n')}\n */`
}

/**
 * Prints the `banner` option as a comment, unless it already is one. It is the user's own text, so
 * pragmas in it are intended and are not escaped.
 */
export function toBannerComment(banner: string): string {
  const text = banner.replace(/\r\n?|[\u2028\u2029]/g, '\n').trim()
  const isBlock = text.startsWith('/*') && text.indexOf('*/', 2) === text.length - 2
  if (isBlock) return text
  const lines = text
    .split('\n')
    .map((line) => (line.startsWith('//') ? line : `// ${line}`.trimEnd()))
  return lines.join('\n')
}
