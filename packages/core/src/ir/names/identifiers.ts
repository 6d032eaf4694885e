const splitOnSpaces = (text: string): string[] => text.split(' ')

const RESERVED = new Set([
  ...splitOnSpaces(
    'arguments await break case catch class const continue debugger default delete do else',
  ),
  ...splitOnSpaces(
    'enum eval export extends false finally for function if implements import in instanceof',
  ),
  ...splitOnSpaces(
    'interface let new null package private protected public return static super switch',
  ),
  ...splitOnSpaces('this throw true try typeof undefined var void while with yield'),
  // A type with one of these names either cannot be declared or cannot be referred to.
  ...splitOnSpaces(
    'any as asserts bigint boolean infer intrinsic keyof never number object readonly',
  ),
  ...splitOnSpaces('string symbol unique unknown abstract'),
  // `then` would make the module a thenable. The rest break bundlers or the generated code.
  ...splitOnSpaces('then globalThis __proto__ __esModule require exports module'),
])

/** Runtime imports are named `$` or `$camelCase`, so names from a spec must not shadow these. */
const RUNTIME_IMPORT_NAME = /^\$([a-z][A-Za-z]*)?$/

export const isReserved = (name: string): boolean =>
  RESERVED.has(name) || (name[0] === '$' && RUNTIME_IMPORT_NAME.test(name))

// Node's Unicode tables change with its version and are newer than TypeScript's. These ranges cover
// the scripts in use today, and have been stable long enough that every tool agrees on them.
const STABLE_UNICODE =
  /[\0-\u085f\u0900-\u0c5b\u0c60-\u0cdb\u0cde-\u1abf\u1b00-\u1c88\u1c90-\u1fff\u2c00-\u30fa\u30fc-\ua7ca\ua7f2-\ud7ff\uf900-\uff64\uff66-\uffdc\u{20000}-\u{2b734}\u{2b740}-\u{2b81d}\u{2b820}-\u{2cea1}\u{2ceb0}-\u{2ebe0}]/u

const isIdentifierPart = (character: string): boolean =>
  /[$\p{ID_Continue}]/u.test(character) && STABLE_UNICODE.test(character)

const ASCII_IDENTIFIER = /^[A-Za-z_$][\w$]*$/

export const isIdentifier = (text: string): boolean =>
  ASCII_IDENTIFIER.test(text) ||
  (/^[$_\p{ID_Start}]/u.test(text) && [...text].every(isIdentifierPart))

function splitIntoWords(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.match(/[A-Za-z\d]+/g) ?? []
  const spaced = text.normalize('NFC').replace(/[^A-Za-z\d]/gu, (character) => {
    return isIdentifierPart(character) && !/[$\p{Pc}]/u.test(character) ? character : ' '
  })
  return spaced.split(' ').filter(Boolean)
}

/** Changes the case of a word's first letter. */
function changeFirstLetter(word: string, change: (letter: string) => string): string {
  if (word.charCodeAt(0) < 128) return change(word.charAt(0)) + word.slice(1)
  const [first = '', ...rest] = word
  const changed = change(first)
  // A few letters change into several characters, or into one that is too new for an identifier.
  return ([...changed].length === 1 && isIdentifierPart(changed) ? changed : first) + rest.join('')
}

export const upperFirst = (word: string): string =>
  changeFirstLetter(word, (letter) => letter.toUpperCase())

const lowerFirst = (word: string): string =>
  changeFirstLetter(word, (letter) => letter.toLowerCase())

/** Adds `_` before a name that is not a valid identifier: `2fa` becomes `_2fa`. */
export const toLegalIdentifier = (name: string): string => (isIdentifier(name) ? name : `_${name}`)

/** Converts a string to PascalCase. The result may be empty or start with a digit. */
export const pascalCase = (text: string): string => splitIntoWords(text).map(upperFirst).join('')

/**
 * Converts a string to camelCase. Capitals inside a word are kept, so `getHTTPStatus` does not
 * change. The result may be empty or start with a digit.
 */
export function camelCase(text: string): string {
  const isAllUpperCase = !/\p{Ll}/u.test(text)
  const [first = '', ...rest] = splitIntoWords(
    isAllUpperCase ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text,
  )
  const head = first.replace(/^[A-Z]+(?![a-z])|^[A-Z]{2,}s$/, (acronym) => acronym.toLowerCase())
  return lowerFirst(head) + rest.map(upperFirst).join('')
}
