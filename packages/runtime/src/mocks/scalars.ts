import { textFor } from './pattern.js'
import type { Random } from './random.js'
import { isValid, type Shape } from './schema.js'

const WORDS =
  'amber birch cedar delta ember fern grove harbor iris juniper kestrel linden maple north opal pine quartz river slate tide'
const HEX = '0123456789abcdef'

const word = (random: Random): string => random.pick(WORDS.split(' '))
const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
const words = (random: Random, count: number): string =>
  Array.from({ length: count }, () => word(random)).join(' ')
const moment = (random: Random): string =>
  new Date(Date.UTC(2024, 0, random.between(1, 730), 0, random.between(0, 1439)))
    .toISOString()
    .replace('.000', '')
// Hosts, addresses and numbers are from the ranges that are set aside for examples.
const address = (random: Random): string => `https://example.com/${word(random)}`

/** By format, or else by the field's name in snake case. The first that fits is taken. */
const TEXTS: [format: RegExp | null, name: RegExp | null, make: (random: Random) => string][] = [
  [/^date-time$/, /(_at|_time|timestamp|^created|^updated|^modified)$/, moment],
  [/^date$/, /(^|_)(date|day|birthday)$/, (random) => moment(random).slice(0, 10)],
  [/^time$/, null, (random) => moment(random).slice(11)],
  [/^duration$/, null, (random) => `PT${random.between(1, 59)}M`],
  [/email$/, /(^|_)e?mail(_address)?$/, (random) => `${word(random)}@example.com`],
  [
    /^uuid/,
    /(^|_)[ug]uid$/,
    (random) =>
      [8, 4, 3, 3, 12]
        .map((length, index) => ['', '', '4', 'a', ''][index] + random.text(HEX, length))
        .join('-'),
  ],
  [/^[ui]r[il]/, /(^|_)(ur[il]|href|link|website|homepage|avatar|image|photo)$/, address],
  [/hostname$/, /(^|_)(host|hostname|domain)$/, (random) => `${word(random)}.example.com`],
  [/^ipv4$/, /(^|_)ip(_address)?$/, (random) => `192.0.2.${random.between(1, 254)}`],
  [/^ipv6$/, null, (random) => `2001:db8::${random.text(HEX, 4)}`],
  [/^(byte|base64)$/, null, (random) => btoa(words(random, 2))],
  [/^u?int(32|64)$|^decimal$|^snowflake$/, null, (random) => String(random.between(1, 99_999))],
  [null, /(^|_)(id|key|token|hash|sha|secret|password)$/, (random) => random.text(HEX, 12)],
  [null, /(^|_)(slug|username|login|handle)$/, (random) => words(random, 2).replace(' ', '-')],
  [null, /(^|_)(phone|mobile)(_number)?$/, (random) => `+120255501${random.between(10, 99)}`],
  [null, /(^|_)colou?r$/, (random) => `#${random.text(HEX, 6)}`],
  [null, /(^|_)currency(_code)?$/, (random) => random.pick(['EUR', 'USD', 'JPY'])],
  [null, /(^|_)country(_code)?$/, (random) => random.pick(['DE', 'BR', 'JP'])],
  [null, /(^|_)(locale|lang|language)$/, (random) => random.pick(['en', 'fr', 'es'])],
  [null, /(^|_)version$/, (random) => `1.${random.between(0, 9)}.0`],
  [null, /(^|_)(first|last|given|family)_name$|(^|_)city$/, (random) => capitalized(word(random))],
  [null, /(^|_)(name|title|label|subject)$/, (random) => capitalized(words(random, 2))],
  [
    null,
    /(^|_)(description|summary|message|body|text|content|bio|comment|notes?|detail)$/,
    (random) => `${capitalized(words(random, 8))}.`,
  ],
]

const snakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W/g, '_')
    .toLowerCase()

const given = <Key extends keyof Shape>(shapes: Shape[], key: Key): NonNullable<Shape[Key]>[] =>
  shapes.map((shape) => shape[key]).filter((value) => value !== undefined) as NonNullable<
    Shape[Key]
  >[]

const ATTEMPTS = 60

/** The first attempt that is valid, or else the last. */
function firstValid<Value>(shapes: Shape[], attempt: (index: number) => Value): Value {
  let value = attempt(0)
  for (let index = 1; index < ATTEMPTS && !shapes.every((shape) => isValid(shape, value)); index++)
    value = attempt(index)
  return value
}

export function mockString(shapes: Shape[], name: string, random: Random): string {
  const [format = ''] = given(shapes, 'format')
  const patterns = given(shapes, 'pattern')
  const shortest = Math.max(0, ...given(shapes, 'minLength'))
  const longest = Math.min(...given(shapes, 'maxLength'))
  const key = snakeCase(name)
  const [, , make = word] =
    TEXTS.find(([known]) => known?.test(format)) ??
    TEXTS.find(([, known]) => known?.test(key)) ??
    []
  const fitted = (text: string, filler: string) => text.padEnd(shortest, filler).slice(0, longest)

  return firstValid(shapes, (attempt) => {
    if (attempt > 0 && patterns.length > 0) {
      const stretch = [6, shortest, 1, Math.min(longest, shortest + 12), 0][attempt % 5] as number
      const text = textFor(random.pick(patterns), random, stretch)
      // A pattern without anchors says nothing of the rest of the text.
      return attempt > ATTEMPTS / 2 ? fitted(text, text.at(-1) ?? 'a') : text
    }
    const text = make(random)
    if (attempt === 0) return text
    if (format === 'byte') return 'A'.repeat(Math.ceil(shortest / 4) * 4)
    if (format === 'email')
      return attempt % 2 ? text.padStart(shortest, 'a') : 'a@b.co'.padStart(shortest, 'a')
    return fitted(text, attempt > 1 || format ? 'a' : ` ${words(random, 8)}`).replace(/ $/, 'a')
  })
}

const RANGES: [name: RegExp, low: number, high: number][] = [
  [/(^|_)id$/, 1, 99_999],
  [/(^|_)year$/, 2000, 2025],
  [/(^|_)(age|count|quantity|rating|page)$/, 1, 12],
  [/(^|_)lat(itude)?$/, -90, 90],
  [/(^|_)(lon|lng|longitude)$/, -180, 180],
  [/(^|_)port$/, 1024, 9999],
  [/(_at|timestamp|^created|^updated)$/, 1_704_067_200, 1_767_225_600],
]

export function mockNumber(shapes: Shape[], name: string, random: Random): number {
  const minimum = Math.max(...given(shapes, 'minimum'), ...given(shapes, 'exclusiveMinimum'))
  const maximum = Math.min(...given(shapes, 'maximum'), ...given(shapes, 'exclusiveMaximum'))
  const [, usualLow = 1, usualHigh = 100] =
    RANGES.find(([known]) => known.test(snakeCase(name))) ?? []
  let [low, high] = [Math.max(minimum, usualLow), Math.min(maximum, usualHigh)]
  if (low >= high) {
    low = minimum >= usualHigh ? minimum : Math.max(minimum, maximum - 100)
    high = Math.min(maximum, low + 100)
  }
  const isInteger = given(shapes, 'integer').length > 0
  const [step = isInteger ? 1 : 0.01] = given(shapes, 'multipleOf')
  return firstValid(shapes, (attempt) => {
    const value = low + random.next() * (high - low)
    // A range may be too narrow for round numbers, or a step too wide for the usual range.
    if (attempt > ATTEMPTS / 2 && step === 0.01) return value
    const nudge = attempt > 10 ? random.between(-attempt, attempt) >> 3 : 0
    return Number(((Math.round(value / step) + nudge) * step).toPrecision(15)) || 0
  })
}
