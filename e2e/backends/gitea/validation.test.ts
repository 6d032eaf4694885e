import { client } from 'virtual:api/client'
import * as api from 'virtual:checked'
import { createClient } from 'virtual:checked/client'
import { expect, inject, test } from 'vitest'
import type { ZodError } from 'zod'
import { createDemoRepo } from './demo-repo.ts'
import { LOGIN } from './login.ts'

type Paths = Record<string, { get?: { operationId: string } }>

test("with `responseProperties: 'nullable'`, only what the spec gets wrong is invalid", async () => {
  const auth = { BasicAuth: LOGIN }
  client.configure({ auth })
  const demo = await createDemoRepo()
  const invalid: Record<string, string[]> = {}
  const apiClient = createClient({
    auth,
    onInvalidResponse({ operation, cause, body }) {
      // Go writes an empty list as null, and a whole body is not a property.
      if (body === null) return
      invalid[operation] = (cause as ZodError).issues.map(
        ({ path }) => path.join('.') || 'the body',
      )
    },
  })

  const { paths } = (await (await fetch(`${inject('origin')}/swagger.v1.json`)).json()) as {
    paths: Paths
  }
  const values = {
    ...demo.path,
    org: 'acme',
    username: LOGIN.username,
    ref: 'main',
    sha: 'main',
    branch: 'main',
    tag: 'v1',
    filepath: 'README.md',
  }
  let answered = 0
  for (const [route, { get }] of Object.entries(paths)) {
    const path = { ...values, index: route.includes('/pulls/') ? 3 : 1 }
    const isFilled = [...route.matchAll(/{(.+?)}/g)].every(([, name = '']) => name in path)
    if (!get || !isFilled || !/^\/(repos|users?|orgs)\b/.test(route)) continue
    const operation = Reflect.get(
      api,
      get.operationId.replace(/^./, (first) => first.toLowerCase()),
    )
    const { error } = await operation.safe({ path }, { apiClient })
    if (!error) answered++
  }
  await api.topicSearch({ query: { q: 'a' } }, { apiClient })

  expect(answered).toBeGreaterThan(100)
  expect(invalid).toEqual({
    getUserSettings: ['the body'],
    repoGetCombinedStatusByRef: ['state'],
    topicSearch: ['the body'],
  })
})
