import { generateFromPattern } from './pattern.js'
import type { Random } from './random.js'
import { isValid, type Shape } from './schema.js'

const WORDS =
  'amber birch cedar delta ember fern grove harbor iris juniper kestrel linden maple north opal pine quartz river slate tide'
const HEX = '0123456789abcdef'

const randomWord = (random: Random): string => random.pick(WORDS.split(' '))
const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
const randomWords = (random: Random, count: number): string =>
  Array.from({ length: count }, () => randomWord(random)).join(' ')
const randomDateTime = (random: Random): string =>
  new Date(Date.UTC(2024, 0, random.between(1, 730), 0, random.between(0, 1439)))
    .toISOString()
    .replace('.000', '')
// Hosts, IP addresses and phone numbers come from the ranges that are reserved for examples.
const randomUrl = (random: Random): string => `https://example.com/${randomWord(random)}`

/** String generators, chosen by format, or else by the snake_case field name. The first wins. */
const STRING_RULES: [
  format: RegExp | null,
  name: RegExp | null,
  generate: (random: Random) => string,
][] = [
  [/^date-time$/, /(_at|_time|timestamp|^created|^updated|^modified)$/, randomDateTime],
  [/^date$/, /(^|_)(date|day|birthday)$/, (random) => randomDateTime(random).slice(0, 10)],
  [/^time$/, null, (random) => randomDateTime(random).slice(11)],
  [/^duration$/, null, (random) => `PT${random.between(1, 59)}M`],
  [/email$/, /(^|_)e?mail(_address)?$/, (random) => `${randomWord(random)}@example.com`],
  [
    /^uuid/,
    /(^|_)[ug]uid$/,
    (random) =>
      [8, 4, 3, 3, 12]
        .map((length, index) => ['', '', '4', 'a', ''][index] + random.pickString(HEX, length))
        .join('-'),
  ],
  [/^[ui]r[il]/, /(^|_)(ur[il]|href|link|website|homepage|avatar|image|photo)$/, randomUrl],
  [/hostname$/, /(^|_)(host|hostname|domain)$/, (random) => `${randomWord(random)}.example.com`],
  [/^ipv4$/, /(^|_)ip(_address)?$/, (random) => `192.0.2.${random.between(1, 254)}`],
  [/^ipv6$/, null, (random) => `2001:db8::${random.pickString(HEX, 4)}`],
  [/^(byte|base64)$/, null, (random) => btoa(randomWords(random, 2))],
  [
    /^([us]?int|s?fixed)(32|64)$|^decimal$|^snowflake$/,
    null,
    (random) => String(random.between(1, 99_999)),
  ],
  [null, /(^|_)(id|key|token|hash|sha|secret|password)$/, (random) => random.pickString(HEX, 12)],
  [
    null,
    /(^|_)(slug|username|login|handle)$/,
    (random) => randomWords(random, 2).replace(' ', '-'),
  ],
  [null, /(^|_)(phone|mobile)(_number)?$/, (random) => `+120255501${random.between(10, 99)}`],
  [null, /(^|_)colou?r$/, (random) => `#${random.pickString(HEX, 6)}`],
  [null, /(^|_)currency(_code)?$/, (random) => random.pick(['EUR', 'USD', 'JPY'])],
  [null, /(^|_)country(_code)?$/, (random) => random.pick(['DE', 'BR', 'JP'])],
  [null, /(^|_)(locale|lang|language)$/, (random) => random.pick(['en', 'fr', 'es'])],
  [null, /(^|_)version$/, (random) => `1.${random.between(0, 9)}.0`],
  [
    null,
    /(^|_)(first|last|collectKeyword|family)_name$|(^|_)city$/,
    (random) => capitalize(randomWord(random)),
  ],
  [null, /(^|_)(name|title|label|subject)$/, (random) => capitalize(randomWords(random, 2))],
  [
    null,
    /(^|_)(description|summary|message|body|text|content|bio|comment|notes?|detail)$/,
    (random) => `${capitalize(randomWords(random, 8))}.`,
  ],
]

const toSnakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W/g, '_')
    .toLowerCase()

/** Collects the values that the shapes have for one keyword. */
const collectKeyword = <Key extends keyof Shape>(
  shapes: Shape[],
  key: Key,
): NonNullable<Shape[Key]>[] =>
  shapes.map((shape) => shape[key]).filter((value) => value !== undefined) as NonNullable<
    Shape[Key]
  >[]

const MAX_ATTEMPTS = 60

/** Returns the first generated value that is valid, or the last one if none is. */
function generateUntilValid<Value>(shapes: Shape[], generate: (attempt: number) => Value): Value {
  let value = generate(0)
  for (let index = 1; index < MAX_ATTEMPTS; index++) {
    if (shapes.every((shape) => isValid(shape, value))) break
    value = generate(index)
  }
  return value
}

/** Forms that a module may expect, and that no rule above has: a decimal, and local times. */
const OTHER_FORMS: ((random: Random) => string)[] = [
  (random) => `${random.between(1, 999)}.${random.between(1, 9)}5`,
  (random) => randomDateTime(random).slice(0, -1),
  (random) => randomDateTime(random).slice(11, -1),
]

/** Tries each known form of string on a format's module, and prefers one that it writes back. */
function findReadableString(shapes: Shape[], usual: string, random: Random): string {
  const readers = collectKeyword(shapes, 'reader')
  const generators = [...OTHER_FORMS, ...STRING_RULES.map((rule) => rule[2])]
  const readable = [usual, ...generators.map((generate) => generate(random))].filter((text) =>
    shapes.every((shape) => isValid(shape, text)),
  )
  const isKept = (text: string) =>
    readers.every(({ decode, encode }) => encode(decode(text)) === text)
  return readable.find(isKept) ?? readable[0] ?? usual
}

/** Generates a string that suits the field's name and, if possible, is valid for all shapes. */
export function generateString(shapes: Shape[], name: string, random: Random): string {
  const [format = ''] = collectKeyword(shapes, 'format')
  const patterns = collectKeyword(shapes, 'pattern')
  const minLength = Math.max(0, ...collectKeyword(shapes, 'minLength'))
  const maxLength = Math.min(...collectKeyword(shapes, 'maxLength'))
  const key = toSnakeCase(name)
  const formatRule = STRING_RULES.find(([formatPattern]) => formatPattern?.test(format))
  const rule = formatRule ?? STRING_RULES.find(([, namePattern]) => namePattern?.test(key))
  const generate = rule?.[2] ?? randomWord
  const fitLength = (text: string, filler: string) =>
    text.padEnd(minLength, filler).slice(0, maxLength)

  const usual = generateUntilValid(shapes, (attempt) => {
    if (attempt > 0 && patterns.length > 0) {
      const stretch = [6, minLength, 1, Math.min(maxLength, minLength + 12), 0][
        attempt % 5
      ] as number
      const text = generateFromPattern(random.pick(patterns), random, stretch)
      // A pattern without anchors allows extra characters, so later attempts pad or cut the string.
      return attempt > MAX_ATTEMPTS / 2 ? fitLength(text, text.at(-1) ?? 'a') : text
    }
    const text = generate(random)
    if (attempt === 0) return text
    if (format === 'byte') return 'A'.repeat(Math.ceil(minLength / 4) * 4)
    if (format === 'email') return (attempt % 2 ? text : 'a@b.co').padStart(minLength, 'a')
    const filler = attempt > 1 || format ? 'a' : ` ${randomWords(random, 8)}`
    return fitLength(text, filler).replace(/ $/, 'a')
  })
  if (!shapes.some(({ reader }) => reader)) return usual
  const isKnown = formatRule && shapes.every((shape) => isValid(shape, usual))
  return isKnown ? usual : findReadableString(shapes, usual, random)
}

/** Realistic ranges for numbers, by the snake_case field name. */
const NUMBER_RANGES: [name: RegExp, low: number, high: number][] = [
  [/(^|_)id$/, 1, 99_999],
  [/(^|_)year$/, 2000, 2025],
  [/(^|_)(age|count|quantity|rating|page)$/, 1, 12],
  [/(^|_)lat(itude)?$/, -90, 90],
  [/(^|_)(lon|lng|longitude)$/, -180, 180],
  [/(^|_)port$/, 1024, 9999],
  [/(_at|timestamp|^created|^updated)$/, 1_704_067_200, 1_767_225_600],
]

/** Generates a number that suits the field's name and, if possible, is valid for all shapes. */
export function generateNumber(shapes: Shape[], name: string, random: Random): number | bigint {
  const minimum = Math.max(
    ...collectKeyword(shapes, 'minimum'),
    ...collectKeyword(shapes, 'exclusiveMinimum'),
  )
  const maximum = Math.min(
    ...collectKeyword(shapes, 'maximum'),
    ...collectKeyword(shapes, 'exclusiveMaximum'),
  )
  const [, usualLow = 1, usualHigh = 100] =
    NUMBER_RANGES.find(([namePattern]) => namePattern.test(toSnakeCase(name))) ?? []
  let [low, high] = [Math.max(minimum, usualLow), Math.min(maximum, usualHigh)]
  if (low >= high) {
    low = minimum >= usualHigh ? minimum : Math.max(minimum, maximum - 100)
    high = Math.min(maximum, low + 100)
  }
  const isInteger = collectKeyword(shapes, 'integer').length > 0
  const [step = isInteger ? 1 : 0.01] = collectKeyword(shapes, 'multipleOf')
  // Ids such as snowflakes may have a minimum beyond 2^53.
  if (Math.abs(low) > Number.MAX_SAFE_INTEGER && shapes.some(({ isExact }) => isExact)) {
    const unit = BigInt(Math.ceil(step))
    const steps = BigInt(Math.sign(low) * random.between(1, 99_999))
    return (BigInt(low > 0 ? low : high) / unit + steps) * unit
  }
  return generateUntilValid(shapes, (attempt) => {
    const value = low + random.next() * (high - low)
    // The range may be too narrow for a rounded number.
    if (attempt > MAX_ATTEMPTS / 2 && step === 0.01) return value
    // The step may be too wide for the usual range, so later attempts look outside it.
    const nudge = attempt > 10 ? random.between(-attempt, attempt) >> 3 : 0
    return Number(((Math.round(value / step) + nudge) * step).toPrecision(15)) || 0
  })
}
