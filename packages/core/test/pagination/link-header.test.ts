import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pathsOf, serve } from '../support/wire.ts'
import { createListOperation, ITEMS, LINK } from './support.ts'

const { api, server } = await serve({
  paths: pathsOf('get', { notes: createListOperation({}, ITEMS, LINK) }),
})

async function readNext(link: string) {
  server.handler = (_, response) =>
    response.writeHead(200, { link, 'content-type': 'application/json' }).end('[]')
  return (await api.notesPages().next()).value.next
}

test.each([
  ['<?p=2>; title="a \\" b, c"; rel="next"', '?p=2'],
  ['<?p=1>; title="\\\\", <?p=2>; rel=next', '?p=2'],
  ['<?p=1>; title="<?p=9>; rel=next"', null],
  ['<?c=2>; rel="next"; anchor="/other", <?p=2>; rel="next"', '?p=2'],
  ['<?c=2>; anchor="#notes"; rel="next"', null],
  ['<?p=2>; rel="next"; anchor="/notes"', '?p=2'],
  ['<?p=2>; rel="next"; anchor=""', '?p=2'],
  [', ,<?p=2;a,b> ;\tcrossorigin ; Rel = "ne\\xt" ,', '?p=2;a,b'],
  ['<?p=1>; rel=prev; rel=next', null],
  ['<?p=1>; rev=next; xrel=next', null],
  ['<?p=1>, broken; rel=next', null],
  ['<?p=1; rel=next', null],
])('reads %s', async (header, next) => {
  expect(await readNext(header)).toBe(next)
})

test('no quoted text hides the next link or passes for one', () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\\<>,;= a', '; rel=next') })
  const quote = (value: string) => `"${value.replace(/["\\]/g, '\\$&')}"`
  return fc.assert(
    fc.asyncProperty(text, text, async (first, second) => {
      const header = `<?p=1>; title=${quote(first)}, <?p=2>; title=${quote(second)}; rel=next`
      expect(await readNext(header)).toBe('?p=2')
    }),
    { seed: 1, numRuns: 100 },
  )
})

test.each(['<', '<a>;', '; a="', '"\\', '; ', ';a= '])(
  'a long run of %j is read',
  async (piece) => {
    const link = `${piece.repeat(200_000)}x`
    const fetch = async () => Response.json([], { headers: { link } })
    expect((await api.notesPages({}, { fetch }).next()).value.next).toBeNull()
  },
)
