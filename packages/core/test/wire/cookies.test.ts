import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { catchError, pathsOf, STRING, serve } from '../support/wire.ts'

const requiring = (name: string, location: string) => ({
  parameters: [{ name, in: location, required: true, schema: STRING }],
})
const { api, root, sent } = await serve(
  {
    paths: pathsOf('get', {
      getMe: requiring('session', 'cookie'),
      raw: requiring('Cookie', 'header'),
    }),
  },
  { zod: { validate: 'request' } },
)

test('a required cookie is optional in the types', async () => {
  const source = `import { getMe, raw, useGetMe } from 'virtual:api'
getMe()
getMe({ cookies: { session: 's' } })
useGetMe()
raw()
`
  expect(await compile(root, { 'check.ts': source })).toBe('')
})

test('a required cookie is validated and sent only if it is given', async () => {
  expect((await sent(api.getMe())).headers.cookie).toBeUndefined()
  expect((await sent(api.raw())).headers.cookie).toBeUndefined()
  expect((await sent(api.getMe({ cookies: { session: 's' } }))).headers.cookie).toBe('session=s')
  expect((await catchError(api.getMe({ cookies: { session: 1 } }))).kind).toBe('validation')
})
