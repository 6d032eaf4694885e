import type { Random } from './random.js'

/** Gives text. `stretch` is how far an open repetition may go beyond its minimum. */
type Maker = (random: Random, stretch: number) => string

/** A class, an escape, the start of a group, a counted repetition, or one character. */
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c.|.)|\((?:\?(?:<?[=!]|<[^>]*>|:))?|\{\d+(?:,\d*)?\}|./gsu

const MAX_REPEATS = 10_000

/** Characters to try in a class, the most readable first: ASCII, and then a few from each script. */
function candidates(): string[][] {
  const range = (from: number, to: number, step = 1) =>
    Array.from({ length: Math.ceil((to - from) / step) }, (_, index) =>
      String.fromCodePoint(from + index * step),
    )
  return [
    [...'abcdefghijklmnopqrstuvwxyz0123456789'],
    range(65, 91),
    range(32, 127),
    [...range(0, 0x700), ...range(0x700, 0xd7ff, 37)],
  ]
}

/** The engine itself says which characters a class or an escape takes. */
function oneOf(token: string, flags: string): Maker {
  if (!/^[[\\.]/.test(token)) return () => token
  let fitting: string[] = []
  try {
    const pattern = new RegExp(`^${token}$`, flags)
    for (const group of candidates())
      if (fitting.length === 0) fitting = group.filter((character) => pattern.test(character))
  } catch {
    // A back reference, which cannot stand alone. The text is checked afterwards anyway.
  }
  return (random) => (fitting.length > 0 ? random.pick(fitting) : '')
}

function repeated(atom: Maker, quantifier: string): Maker {
  const [, low = quantifier === '+' ? '1' : '0', comma, high] =
    /^{(\d+)(,)?(\d+)?}$/.exec(quantifier) ?? []
  const minimum = Math.min(Number(low), MAX_REPEATS)
  const maximum =
    quantifier === '?' ? 1 : quantifier[0] === '{' && !comma ? minimum : Number(high ?? Infinity)
  return (random, stretch) => {
    const count = Math.min(minimum + random.between(stretch >> 1, stretch), maximum)
    // What is nested in a long repetition stays short, or the length would multiply.
    return Array.from({ length: count }, () =>
      atom(random, count > 1 ? Math.min(stretch, 3) >> (count > 3 ? 2 : 0) : stretch),
    ).join('')
  }
}

/** Reads tokens up to the end of the group. */
function alternatives(tokens: string[], flags: string): Maker {
  const branches: Maker[][] = [[]]
  let isAfterQuantifier = false
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    const branch = branches.at(-1) as Maker[]
    const isQuantifier = /^([*+?]|{\d.*)$/.test(token)
    if (isQuantifier && !isAfterQuantifier) branch.push(repeated(branch.pop() ?? (() => ''), token))
    else if (token === '|') branches.push([])
    else if (token[0] === '(') {
      const group = alternatives(tokens, flags)
      branch.push(/[=!]$/.test(token) ? () => '' : group)
    } else if (!isQuantifier && !/^(\^|\$|\\[bB])$/.test(token)) branch.push(oneOf(token, flags))
    isAfterQuantifier = isQuantifier
  }
  return (random, stretch) =>
    random
      .pick(branches)
      .map((make) => make(random, stretch))
      .join('')
}

const makers = /*#__PURE__*/ new WeakMap<RegExp, Maker>()

/** Text that probably matches. Lookarounds and back references are left to another try. */
export function textFor(pattern: RegExp, random: Random, stretch: number): string {
  const make =
    makers.get(pattern) ?? alternatives([...(pattern.source.match(TOKEN) ?? [])], pattern.flags)
  makers.set(pattern, make)
  return make(random, stretch)
}
