// The only way from a spec's text into source code.
import { isContainer } from '../utils/json.ts'

const NAMED_ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\t': '\\t' }

/** Controls, invisible formatting, line separators and lone surrogates. */
const UNSAFE_CHARACTER = /[\\'\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff\p{Cs}]/gu

const escapeCharacter = (character: string): string =>
  NAMED_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

export const toStringLiteral = (text: string): string =>
  `'${text.replace(UNSAFE_CHARACTER, escapeCharacter)}'`

export const toTypeKey = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : toStringLiteral(name)

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const toValueKey = (name: string): string =>
  name === '__proto__' ? `[${toStringLiteral(name)}]` : toTypeKey(name)

export const toObjectLiteral = (entries: (readonly [key: string, code: string])[]): string =>
  entries.length === 0
    ? '{}'
    : `{ ${entries.map(([key, code]) => `${toValueKey(key)}: ${code}`).join(', ')} }`

/** Any JSON value, as an expression or as a literal type. */
export function toJsonLiteral(value: unknown, key: (name: string) => string = toValueKey): string {
  if (typeof value === 'string') return toStringLiteral(value)
  if (!isContainer(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map((item) => toJsonLiteral(item, key)).join(', ')}]`
  const members = Object.entries(value).map(
    ([name, item]) => `${key(name)}: ${toJsonLiteral(item, key)}`,
  )
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`
}

/** Text that can neither end its comment nor become a tag or a pragma in it. */
export function escapeComment(text: string): string {
  // Most texts are plain ASCII with no character that any of these is about.
  if (!/[^\n -~]|[@#]|\*\//.test(text)) return text.trim()
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\p{Cs}]/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w\\])@(?=\w)|#(?=__\w+__|\s*source(Mapping)?URL)/g, '\\$&')
    .trim()
}

/** A JSDoc comment. Each part is a paragraph or a tag that has been through `commentText`. */
export function toDocComment(parts: (string | false | undefined)[]): string {
  const given = parts.filter((part) => !!part) as string[]
  if (given.length === 0) return ''
  const text = given.reduce((all, part) => all + (part.startsWith('@') ? '\n' : '\n\n') + part)
  if (!text.includes('\n')) return `/** ${text} */`
  const lines = text.split('\n').map((line) => ` * ${line}`.trimEnd())
  return `/**\n${lines.join('\n')}\n */`
}

/** The user's own text, so pragmas in it are meant. One that is a comment already is kept. */
export function toBannerComment(banner: string): string {
  const text = banner.replace(/\r\n?|[\u2028\u2029]/g, '\n').trim()
  const isBlock = text.startsWith('/*') && text.indexOf('*/', 2) === text.length - 2
  if (isBlock) return text
  const lines = text
    .split('\n')
    .map((line) => (line.startsWith('//') ? line : `// ${line}`.trimEnd()))
  return lines.join('\n')
}
