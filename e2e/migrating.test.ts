import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { CHECKOUT, run } from './support/commands.ts'
import { writeFile } from './support/files.ts'
import { installProject } from './support/install.ts'

const PAGE = readFileSync(join(CHECKOUT, 'docs/migrating.md'), 'utf8')
const SAMPLES = [...PAGE.matchAll(/^```ts\n(\/\/ (\S+)\n.*?)^```/gms)].map(([, code, path]) => ({
  code,
  path,
}))

/** The `chip` that each tool returns. The server sends 9007199254740993. */
const CHIPS = {
  orval: 'number 9007199254740992',
  'hey-api': 'bigint 9007199254740992',
  'openapi-fetch': 'number 9007199254740992',
  'openapi-hooks': 'bigint 9007199254740993',
}

const printPet = (name: string, index: number) =>
  `{"id":${index + 1},"name":"${name}","bornAt":"202${index}-06-01T12:00:00Z","chip":9007199254740993}`

/** Serves the project's spec, and records each request as a line. */
async function startShelter() {
  const names = ['Rex']
  const requests: string[] = []
  let misses = 0
  function respond(route: string, body: string): [status: number, json: string] {
    if (route === 'GET /pets?limit=20') return [200, `[${names.map(printPet)}]`]
    if (route === 'GET /pets/1') return [200, printPet('Rex', 0)]
    if (route !== 'POST /pets') return [404, `{"message":"No such pet (${++misses})"}`]
    const { name } = JSON.parse(body)
    return [201, printPet(name, names.push(name) - 1)]
  }
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`
    const { authorization, 'content-type': type } = request.headers
    const body = await text(request)
    requests.push([route, authorization, type, body].filter(Boolean).join(' '))
    const [status, json] = respond(route, body)
    response.writeHead(status, { 'content-type': 'application/json' }).end(json)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  afterAll(() => server.close().closeAllConnections())
  function reset() {
    names.length = 1
    requests.length = 0
    misses = 0
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, reset }
}

/** Prints the entry that passes all of one tool's samples to the app. */
function printEntry(tool: string) {
  const modules = SAMPLES.filter(({ path }) => path.startsWith(`${tool}/`)).map(({ path }) =>
    basename(path, '.ts'),
  )
  return [
    "import { visit } from '../visit'",
    ...modules.map((name) => `import * as ${name} from './${name}'`),
    `await visit({ ${modules.map((name) => `...${name}`).join(', ')} })`,
  ].join('\n')
}

const shelter = await startShelter()
let root: string

beforeAll(async () => {
  // The project installs Node 22 for its commands, since Orval and Hey API need it.
  root = await installProject('migrating', 'npm')
  for (const { path, code } of SAMPLES) writeFile(root, path, code)
  for (const tool of Object.keys(CHIPS)) writeFile(root, `${tool}/main.ts`, printEntry(tool))
  const commands = /^```sh\n(.*?)^```/ms.exec(PAGE)?.[1].trim().split('\n') ?? []
  expect(commands).toHaveLength(4)
  for (const line of commands) {
    const [command, ...args] = line.replace(/^npx /, '').split(' ')
    await run(root, command, ...args)
  }
  await run(root, 'node', 'build.js', ...Object.keys(CHIPS).map((tool) => `${tool}/main.ts`))
  vi.stubEnv('API_URL', shelter.url)
})

test('every sample of the guide compiles', async () => {
  expect(SAMPLES).toHaveLength(PAGE.split('```ts').length - 1)
  expect(await run(root, 'tsc')).toBe('')
})

test.each(Object.entries(CHIPS))(
  'with %s, the app sends and shows the same',
  async (tool, chip) => {
    shelter.reset()
    const output = await run(root, 'node', '--import', './dom.js', `dist/${tool}/main.js`)
    expect(shelter.requests).toEqual([
      'GET /pets?limit=20 Bearer secret',
      'GET /pets/99 Bearer secret',
      'POST /pets Bearer secret application/json {"name":"Max"}',
      'GET /pets?limit=20 Bearer secret',
      'GET /pets/99 Bearer secret',
      'GET /pets/1 Bearer secret',
    ])
    expect(JSON.parse(output)).toEqual({
      screens: {
        loaded: ['Rex, born in 2020', 'No such pet (1)'],
        added: ['Rex, born in 2020', 'Max, born in 2021', 'No such pet (1)'],
        refreshed: ['Rex, born in 2020', 'Max, born in 2021', 'No such pet (2)'],
        mocked: ['No such pet (2)'],
      },
      // openapi-fetch has no Zod schemas.
      validity: tool === 'openapi-fetch' ? undefined : [true, false],
      chip,
    })
  },
)
