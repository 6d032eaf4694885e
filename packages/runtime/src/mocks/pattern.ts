import type { Random } from './random.js'

/** Generates a string. `stretch` is how far a repetition may go beyond its minimum count. */
type StringGenerator = (random: Random, stretch: number) => string

/** Matches a character class, an escape, a group opener, a `{n,m}` quantifier or one character. */
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c.|.)|\((?:\?(?:<?[=!]|<[^>]*>|:))?|\{\d+(?:,\d*)?\}|./gsu

const MAX_REPEATS = 10_000

/** Lists groups of characters to try, most readable first: ASCII, then a sample of each script. */
function listCandidateCharacters(): string[][] {
  const listRange = (from: number, to: number, step = 1) =>
    Array.from({ length: Math.ceil((to - from) / step) }, (_, index) =>
      String.fromCodePoint(from + index * step),
    )
  return [
    [...'abcdefghijklmnopqrstuvwxyz0123456789'],
    listRange(65, 91),
    listRange(32, 127),
    [...listRange(0, 0x700), ...listRange(0x700, 0xd7ff, 37)],
  ]
}

/** Compiles one character, class or escape. The regex engine decides which characters match. */
function compileCharacter(token: string, flags: string): StringGenerator {
  if (!/^[[\\.]/.test(token)) return () => token
  let matching: string[] = []
  try {
    const pattern = new RegExp(`^${token}$`, flags)
    for (const group of listCandidateCharacters()) {
      matching = group.filter((character) => pattern.test(character))
      if (matching.length > 0) break
    }
  } catch {
    // A backreference is not a valid pattern by itself. The caller validates the result anyway.
  }
  return (random) => (matching.length > 0 ? random.pick(matching) : '')
}

/** Returns the counts that a quantifier such as `+` or `{2,5}` allows. */
function parseQuantifier(quantifier: string): [minimum: number, maximum: number] {
  if (quantifier === '?') return [0, 1]
  if (quantifier === '*') return [0, Infinity]
  if (quantifier === '+') return [1, Infinity]
  const [, low = '0', comma, high] = /^{(\d+)(,)?(\d+)?}$/.exec(quantifier) ?? []
  const minimum = Math.min(Number(low), MAX_REPEATS)
  return [minimum, comma ? Number(high ?? Infinity) : minimum]
}

/** Keeps the content of a long repetition short, because nested lengths multiply. */
function limitNestedStretch(stretch: number, count: number): number {
  if (count > 3) return 0
  return count > 1 ? Math.min(stretch, 3) : stretch
}

function compileRepetition(atom: StringGenerator, quantifier: string): StringGenerator {
  const [minimum, maximum] = parseQuantifier(quantifier)
  return (random, stretch) => {
    const count = Math.min(minimum + random.between(stretch >> 1, stretch), maximum)
    const nestedStretch = limitNestedStretch(stretch, count)
    return Array.from({ length: count }, () => atom(random, nestedStretch)).join('')
  }
}

/** Compiles a group and its alternatives. Consumes `tokens` up to the closing parenthesis. */
function compileGroup(tokens: string[], flags: string): StringGenerator {
  const branches: StringGenerator[][] = [[]]
  let isAfterQuantifier = false
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    const branch = branches.at(-1) as StringGenerator[]
    const isQuantifier = /^([*+?]|{\d.*)$/.test(token)
    const isAnchor = /^(\^|\$|\\[bB])$/.test(token)
    if (isQuantifier) {
      // A second quantifier, as in `+?`, only makes the first one lazy.
      if (!isAfterQuantifier) branch.push(compileRepetition(branch.pop() ?? (() => ''), token))
    } else if (token === '|') {
      branches.push([])
    } else if (token[0] === '(') {
      const group = compileGroup(tokens, flags)
      const isLookaround = /[=!]$/.test(token)
      branch.push(isLookaround ? () => '' : group)
    } else if (!isAnchor) {
      branch.push(compileCharacter(token, flags))
    }
    isAfterQuantifier = isQuantifier
  }
  return (random, stretch) =>
    random
      .pick(branches)
      .map((generate) => generate(random, stretch))
      .join('')
}

const compiledPatterns = /*#__PURE__*/ new WeakMap<RegExp, StringGenerator>()

/**
 * Generates a string that probably matches the pattern. Lookarounds and backreferences are ignored,
 * so the caller has to check the result and try again.
 */
export function generateFromPattern(pattern: RegExp, random: Random, stretch: number): string {
  const generate =
    compiledPatterns.get(pattern) ??
    compileGroup([...(pattern.source.match(TOKEN) ?? [])], pattern.flags)
  compiledPatterns.set(pattern, generate)
  return generate(random, stretch)
}
