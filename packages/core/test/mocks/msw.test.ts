import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { makeCaseProject } from '../support/cases.ts'
import { compile } from '../support/compile.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { startServer } from '../support/server.ts'
import { catchError } from '../support/wire.ts'

const real = await startServer()
const OPTIONS = { mocks: true, hooks: false, baseUrl: `${real.url}/v1` } as const

async function startMsw(generating: ReturnType<typeof generateIn>) {
  const { load, root } = await generating
  const { handlers, override } = await load('msw.js')
  const server = setupServer(...handlers)
  server.listen({ onUnhandledRequest: 'bypass' })
  onTestFinished(() => server.close())
  return { api: await load(), handlers, override, server, root }
}

test('mock-handler-order', async () => {
  const { api } = await startMsw(generateIn(makeCaseProject('mock-handler-order'), OPTIONS))
  expect(await api.countKites()).toSatisfy(Number.isInteger)
  expect(await api.getKite({ path: { kite: 'k1' } })).toEqual({ tail: expect.any(Boolean) })
})

test('mock-literal-colon-in-path', async () => {
  const { api, handlers } = await startMsw(
    generateIn(makeCaseProject('mock-literal-colon-in-path'), OPTIONS),
  )
  const input = { path: { pump: 'p1' } }
  expect((await api.startPump.raw(input)).status).toBe(202)
  expect((await api.stopPump.raw(input)).status).toBe(204)
  expect(handlers[0].info.path).toBe('*/pumps/:pump\\:start')
  const { match } = await handlers[0].parse({ request: await api.startPump.request(input) })
  expect(match.params).toMatchObject({ pump: 'p1' })
})

test('an override sets the data, the status and the delay', async () => {
  const { api, override, server } = await startMsw(generateFrom(PETS_SPEC, OPTIONS))
  server.use(override.getPet({ data: REX }))
  expect(await api.getPet({ path: { id: 1 } })).toEqual(REX)

  server.use(override.getPet({ status: 404, data: { message: 'Gone' } }))
  expect(await catchError(api.getPet(SEVEN))).toMatchObject({
    status: 404,
    body: { message: 'Gone' },
  })

  server.use(
    override.createPet(async (request: Request) => ({
      data: { id: 1, ...(await request.json()) },
    })),
  )
  expect(await api.createPet({ body: { name: 'Kiwi' } })).toEqual({ id: 1, name: 'Kiwi' })

  server.use(override.listPets({ delay: 'infinite' }))
  expect((await catchError(api.listPets({}, { signal: AbortSignal.timeout(50) }))).kind).toBe(
    'timeout',
  )
})

test('an error status without data gets a body of its own schema', async () => {
  const { api, override, server } = await startMsw(generateFrom(PETS_SPEC, OPTIONS))
  server.use(override.getPet({ status: 404 }), override.createPet({ status: 418 }))
  const body = { message: expect.any(String) }
  expect(await catchError(api.getPet(SEVEN))).toMatchObject({ status: 404, body })
  expect(await catchError(api.createPet({ body: { name: 'Rex' } }))).toMatchObject({
    status: 418,
    body,
  })
  server.use(override.getPet({ status: 503, data: 'Later' }))
  expect(await catchError(api.getPet(SEVEN))).toMatchObject({ status: 503, body: 'Later' })
})

test('a request under another base path passes through', async () => {
  await startMsw(generateFrom(PETS_SPEC, OPTIONS))
  await fetch(`${real.url}/src/pets/List.tsx`)
  expect(real.requests.map(({ url }) => url)).toEqual(['/src/pets/List.tsx'])
})

test('an override is typed by its operation', async () => {
  const { root } = await generateFrom(PETS_SPEC, OPTIONS)
  const use = `import { override } from 'virtual:api/msw'
    override.getPet({ data: { id: 1, name: 'Rex' }, delay: 100 })
    override.getPet({ status: 404, data: { message: 'Gone' } })
    override.getPet(() => ({ status: 401 }))
    // @ts-expect-error
    override.getPet({ data: { message: 'Gone' } })
    // @ts-expect-error
    override.getPet({ status: 404, data: { id: 1, name: 'Rex' } })`
  expect(await compile(root, { 'use.ts': use })).toBe('')
})

test('a literal * in a path matches only itself', async () => {
  const get = (operationId: string) => ({ get: { operationId, responses: { 204: {} } } })
  const paths = { '/files/{id}/*': get('getAll'), '/files/{id}*': get('getPrefixed') }
  const { api } = await startMsw(generateFrom({ paths }, OPTIONS))
  for (const operation of [api.getAll, api.getPrefixed]) {
    expect((await operation.raw({ path: { id: 'a' } })).status).toBe(204)
  }
  expect((await fetch(`${real.url}/v1/files/a/b`)).status).toBe(200)
})
