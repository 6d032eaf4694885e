import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { attachmentsDownloadRetrieve, authorsRetrieve, tokenCreate } from 'virtual:checked'
import { expect, inject, onTestFinished, test } from 'vitest'
import { serveNext } from '../../../packages/next/test/support/next.ts'
import { IMPORT, makeProject } from '../../../packages/next/test/support/project.ts'
import { signUp } from './account.ts'

// Django's development server reads a body without a Content-Length as an empty one.
test('a route handler of Next.js writes JSON and uploads a file', async () => {
  const origin = inject('origin')
  const { token } = await tokenCreate({ body: await signUp() })
  const { root } = makeProject({
    'next.config.mjs': `${IMPORT}export default withOpenapiHooks({ experimental: { agentUpgrade: false } })`,
    'openapi.yaml': await (await fetch(`${origin}/api/schema/`)).text(),
    'app/route.js': readFileSync(join(import.meta.dirname, 'next-route.js'), 'utf8'),
  })
  const next = await serveNext(root, ['dev'], { API_URL: origin, API_TOKEN: token })
  onTestFinished(next.stop)

  const response = await fetch(next.url, { method: 'POST' })
  expect(response.status, next.output()).toBe(200)
  const { author, attachment } = await response.json()
  expect((await authorsRetrieve({ path: { id: author.id } })).name).toBe('Renée')
  const file = await attachmentsDownloadRetrieve({ path: { id: attachment.id } })
  expect(await file.text()).toBe('Chapter one')
})
