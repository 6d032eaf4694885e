const words = (text: string): string[] => text.split(' ')

const RESERVED = new Set([
  ...words('arguments await break case catch class const continue debugger default delete do else'),
  ...words(
    'enum eval export extends false finally for function if implements import in instanceof',
  ),
  ...words('interface let new null package private protected public return static super switch'),
  ...words('this throw true try typeof undefined var void while with yield'),
  // No type may have these names, or could be referred to by them.
  ...words('any as asserts bigint boolean infer intrinsic keyof never number object readonly'),
  ...words('string symbol unique unknown abstract'),
  // `then` would make the module a thenable, and the rest break bundlers or our own code.
  ...words('then globalThis __proto__ __esModule require exports module'),
])

/** Imports from the runtime are `$` and `$camelCase`, so that no name in a spec can hide them. */
const OURS = /^\$([a-z][A-Za-z]*)?$/

export const isReserved = (name: string): boolean =>
  RESERVED.has(name) || (name[0] === '$' && OURS.test(name))

// Node's Unicode tables change with its version and run ahead of TypeScript's. These blocks
// hold the living scripts, and have been stable for long enough that every tool agrees on them.
const STABLE =
  /[\0-\u085f\u0900-\u0c5b\u0c60-\u0cdb\u0cde-\u1abf\u1b00-\u1c88\u1c90-\u1fff\u2c00-\u30fa\u30fc-\ua7ca\ua7f2-\ud7ff\uf900-\uff64\uff66-\uffdc\u{20000}-\u{2b734}\u{2b740}-\u{2b81d}\u{2b820}-\u{2cea1}\u{2ceb0}-\u{2ebe0}]/u

const isPart = (character: string): boolean =>
  /[$\p{ID_Continue}]/u.test(character) && STABLE.test(character)

const ASCII_IDENTIFIER = /^[A-Za-z_$][\w$]*$/

export const isIdentifier = (text: string): boolean =>
  ASCII_IDENTIFIER.test(text) || (/^[$_\p{ID_Start}]/u.test(text) && [...text].every(isPart))

function wordsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.match(/[A-Za-z\d]+/g) ?? []
  const spaced = text.normalize('NFC').replace(/[^A-Za-z\d]/gu, (character) => {
    return isPart(character) && !/[$\p{Pc}]/u.test(character) ? character : ' '
  })
  return spaced.split(' ').filter(Boolean)
}

function recased(word: string, change: (letter: string) => string): string {
  if (word.charCodeAt(0) < 128) return change(word.charAt(0)) + word.slice(1)
  const [first = '', ...rest] = word
  const changed = change(first)
  // A few letters have no single counterpart, or one that is too new for an identifier.
  return ([...changed].length === 1 && isPart(changed) ? changed : first) + rest.join('')
}

export const upperFirst = (word: string): string => recased(word, (letter) => letter.toUpperCase())

const lowerFirst = (word: string): string => recased(word, (letter) => letter.toLowerCase())

/** Puts `_` before a name that starts with a digit. */
export const legal = (name: string): string => (isIdentifier(name) ? name : `_${name}`)

/** May be empty or start with a digit. */
export const pascalCase = (text: string): string => wordsOf(text).map(upperFirst).join('')

/** Capitals inside a word stay, so `getHTTPStatus` is left as it is. May be empty too. */
export function camelCase(text: string): string {
  const isShouted = !/\p{Ll}/u.test(text)
  const [first = '', ...rest] = wordsOf(
    isShouted ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text,
  )
  const head = first.replace(/^[A-Z]+(?![a-z])|^[A-Z]{2,}s$/, (acronym) => acronym.toLowerCase())
  return lowerFirst(head) + rest.map(upperFirst).join('')
}
