import * as api from 'virtual:checked'
import { expect, test } from 'vitest'
import { backUp, signIn } from './client/app.ts'
import { createRepo } from './fixtures.ts'
import { LOGIN } from './login.ts'

test('a private repository is backed up with a token', async () => {
  const path = await createRepo('recipe')
  await api.repoEdit({ path, body: { private: true } })
  for (let count = 0; count < 31; count++)
    await api.issueCreateIssue({ path, body: { title: 'A' } })
  const { sha1 } = await api.userCreateToken({
    path: { username: LOGIN.username },
    body: { name: 'recipe', scopes: ['read:issue', 'read:repository'] },
  })

  signIn(sha1 ?? '')
  const { issues, code } = await backUp(path.owner, path.repo)
  expect(issues).toHaveLength(31)
  expect(await code.slice(0, 2).text()).toBe('PK')
})
