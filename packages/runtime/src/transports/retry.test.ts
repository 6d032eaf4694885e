import fc from 'fast-check'
import { afterAll, expect, test, vi } from 'vitest'
import { parseRetryAfter } from './retry.js'

// A date that is read as local time would be hours off here.
vi.stubEnv('TZ', 'America/New_York')
afterAll(() => vi.unstubAllEnvs())

const NOW = Date.UTC(2030, 10, 6, 8, 49, 30)

test.each([
  ['7', 7000],
  ['0.5', 500],
  ['Wed, 06 Nov 2030 08:49:37 GMT', 7000],
  ['Wednesday, 06-Nov-30 08:49:37 GMT', 7000],
  ['Wed Nov  6 08:49:37 2030', 7000],
  ['2030-11-06T09:49:37+01:00', 7000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
  ['Wed, 06 Now 2030 08:49:37 GMT', undefined],
  ['2030-11-06T08:49:37', undefined],
  ['-1', undefined],
  ['soon', undefined],
  ['', undefined],
])('Retry-After: %s is a delay of %s ms', (value, delay) => {
  expect(parseRetryAfter(value, NOW)).toBe(delay)
})

test('the three forms of a date in the next 49 years give the same delay', () => {
  const property = fc.property(fc.nat(49 * 365 * 86_400), (seconds) => {
    const date = new Date(NOW + seconds * 1000)
    const [weekday, day, month, year, time] = date.toUTCString().split(/,? /)
    const longWeekday = date.toLocaleDateString('en-US', { weekday: 'long', timeZone: 'UTC' })
    const forms = [
      date.toUTCString(),
      `${longWeekday}, ${day}-${month}-${year?.slice(2)} ${time} GMT`,
      `${weekday} ${month} ${day?.replace(/^0/, ' ')} ${time} ${year}`,
    ]
    for (const form of forms) expect(parseRetryAfter(form, NOW)).toBe(seconds * 1000)
  })
  fc.assert(property, { seed: 1 })
})
