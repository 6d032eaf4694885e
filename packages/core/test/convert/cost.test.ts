import { build } from 'esbuild'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { jsonOf, objectOf, pathsOf } from '../support/wire.ts'
import { ALL, DATE_TIME, INT64, refTo, respondWithJson, serveConverted } from './support.ts'

const returning = (name: string) => ({
  responses: { 200: { description: '', ...jsonOf(refTo(name)) } },
})

const SPEC = {
  paths: pathsOf('get', { getLamp: returning('Lamp'), getRoom: returning('Room') }),
  components: {
    schemas: { Lamp: objectOf({ lit_at: DATE_TIME }), Room: objectOf({ room_id: INT64 }) },
  },
}

async function bundle(output: string, name: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './index.js'`, resolveDir: output },
    format: 'esm',
    bundle: true,
    minify: true,
    external: ['@tanstack/react-query', 'react'],
    write: false,
  })
  return outputFiles[0].text
}

test('a bundle has only the codecs of the operations that it uses', async () => {
  const { output } = await generateFrom(SPEC, { convert: ALL })
  const listMarks = async (name: string) =>
    (await bundle(output, name))
      .match(/lit_at|room_id|Date is invalid|may have lost digits/g)
      ?.sort()
  expect(await listMarks('getLamp')).toEqual(['Date is invalid', 'lit_at'])
  expect(await listMarks('getRoom')).toEqual(['may have lost digits', 'room_id'])
})

test('with nothing to convert, the folder is the same as without the option', async () => {
  const [plain, empty] = [
    await generateFrom(SPEC),
    await generateFrom(SPEC, { convert: { dates: false } }),
  ]
  expect(empty.files).toEqual(plain.files)
  expect(plain.files.filter(({ path }) => /convert|codecs|exact-json/.test(path))).toEqual([])
  expect(await bundle(plain.output, 'getRoom')).not.toContain('was read as')
})

describe('an integer that loses digits', () => {
  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
  })

  async function listWarnings(convert: object | undefined, ...texts: string[]) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { api, server } = await serveConverted(SPEC, { convert })
    for (const text of texts) {
      server.handler = respondWithJson(text)
      await api.getRoom()
    }
    return warn.mock.calls.flat()
  }

  const WARNING = expect.stringContaining(
    'The integer 9007199254740993 was read as 9007199254740992',
  )

  test('gets one warning in development', async () => {
    const texts = ['{"room_id":9007199254740993}', '{"room_id":9007199254740995}']
    expect(await listWarnings(undefined, ...texts)).toEqual([WARNING])
  })

  test('gets one with the option on, if its schema is no int64', async () => {
    const texts = ['{"room_id":9007199254740995}', '{"other":9007199254740993}']
    expect(await listWarnings({ int64: 'string' }, ...texts)).toEqual([WARNING])
  })

  test('gets none in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(await listWarnings(undefined, '{"room_id":9007199254740993}')).toEqual([])
  })

  test('is not confused with digits in a string, a fraction or an exact number', async () => {
    const text = '{"a":"id: 9007199254740993, more","b":0.9007199254740993123,"c":9007199254740992}'
    expect(await listWarnings(undefined, text)).toEqual([])
  })
})
