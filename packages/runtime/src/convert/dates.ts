import type { ScalarCodec } from './codec.js'

/** The form that every engine's `Date` reads. */
const STANDARD_DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/

/** RFC 3339 and what servers make of it: a space, no seconds, no zone, or the name of the zone. */
const LOOSE_DATE_TIME =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(\.\d+)?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?(?:\[[^\]]*\])?)?$/i

/** V8 reads February 30 as a day in March. */
const isPastEndOfMonth = (text: string): boolean =>
  text.slice(8, 10) > '28' && new Date(text.slice(0, 10)).getUTCDate() < 4

/** Returns NaN for text that is not a date. A time with no zone is in UTC, on every machine. */
function parseTime(text: string): number {
  if (isPastEndOfMonth(text)) return Number.NaN
  if (STANDARD_DATE_TIME.test(text)) return Date.parse(text)
  const match = LOOSE_DATE_TIME.exec(text)
  if (!match) return Number.NaN
  const [, day, time = '00:00', second = '00', fraction = '', hours = '+00', minutes = '00'] = match
  // A `Date` has no leap second.
  const seconds = second === '60' ? '59.999' : second + fraction
  return Date.parse(`${day}T${time}:${seconds}${hours}:${minutes}`)
}

/** Its constructor returns the Date that it is given, so a subclass adds its private fields to that Date. */
class PlainDate {
  constructor(date: Date) {
    // biome-ignore lint/correctness/noConstructorReturn: this is what the class is for
    return date
  }
}

/**
 * A Date that remembers its text, which has the offset and the microseconds that a Date lacks. A
 * WeakMap would do the same, but makes decoding much slower.
 */
class DecodedDate extends PlainDate {
  readonly #text: string

  constructor(date: Date, text: string) {
    super(date)
    this.#text = text
  }

  static getText(date: object): string | undefined {
    return #text in date ? date.#text : undefined
  }
}

export const isDate = (value: unknown): value is Date =>
  ({}).toString.call(value) === '[object Date]'

/** Returns the text that a Date was read from, unless the Date has been changed since. */
export function getSourceText(date: Date): string | undefined {
  const text = DecodedDate.getText(date)
  return text !== undefined && parseTime(text) === date.getTime() ? text : undefined
}

/** Returns a Date's ISO string, with any digits past the milliseconds that its source text has. */
export function toPreciseIsoString(date: Date): string {
  const [, digits = ''] = /\.\d{3}(\d*[1-9])/.exec(getSourceText(date) ?? '') ?? []
  return date.toISOString().replace('Z', `${digits}Z`)
}

/** Checks whether a Date can stand for a newer one. If it lacks a source text, it takes that one's. */
export function adoptEqualDate(date: Date, newer: Date): boolean {
  if (date.getTime() !== newer.getTime()) return false
  const text = DecodedDate.getText(newer)
  if (text === undefined) return true
  if (DecodedDate.getText(date) === undefined) new DecodedDate(date, text)
  return DecodedDate.getText(date) === text
}

/** Writes a Date as the server did, unless it has been changed since. */
function formatDate(date: Date): string {
  const text = getSourceText(date)
  if (text !== undefined) return text
  if (Number.isNaN(date.getTime())) throw new RangeError('a Date is invalid')
  return date.toISOString()
}

/** A `date-time` as a Date. Text that is no date stays as it is, so that nothing is lost. */
export const dateTime: ScalarCodec = {
  // A union may have a `date` beside the `date-time`.
  isWire: (value) =>
    typeof value === 'string' && value.includes(':') && !Number.isNaN(parseTime(value)),
  isApp: isDate,
  decode(value) {
    const time = typeof value === 'string' ? parseTime(value) : Number.NaN
    return Number.isNaN(time) ? value : new DecodedDate(new Date(time), value as string)
  },
  encode: (value) => (isDate(value) ? formatDate(value) : value),
  // Equal Dates share a key, whatever text each was read from.
  toKey: (value) => value,
}
