import { expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { readSamples } from '../support/doc-samples.ts'
import { generateFrom } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'
import { type TypeRow, testTypes, toRowDocument } from '../support/type-table.ts'

const EXPORTS: TypeRow = {
  schemas: `
    Done: { required: [url], properties: { url: { type: string } } }
    Queued: { required: [job], properties: { job: { type: string } } }`,
  rest: `
    paths:
      /exports:
        get:
          operationId: getExport
          responses: &both
            200:
              headers: { X-Total-Count: { required: true, schema: { type: integer } }, "it's": {} }
              content: { application/json: { schema: ^Done } }
            202:
              headers: { Retry-After: { schema: { type: integer } } }
              content: { application/json: { schema: ^Queued } }
            429: { headers: { X-Limit: {} } }
        post: { operationId: startExport, responses: *both }
        put:
          operationId: putExport
          responses:
            200:
              content: { application/json: { schema: ^Done }, text/csv: { schema: { type: string } } }
            204: {}
            2XX: { content: { application/json: { schema: ^Queued } } }
        patch:
          operationId: patchExport
          responses:
            200: { content: { application/json: { schema: ^Done } } }
            201: { content: { application/json: { schema: ^Done } } }`,
}

const NAMED = 'type Named<T> = keyof { [K in keyof T as string extends K ? never : K]: 1 }'

const checkHooks = (hooks: (typeof HOOK_LIBRARY_NAMES)[number]): TypeRow => {
  const value = hooks === 'vue-query' || hooks === 'nuxt' ? '.value' : ''
  return {
    ...EXPORTS,
    options: { hooks },
    code: `${NAMED}
      const query = api.useGetExport({}, { raw: true }).data${value}!
      const mutation = api.useStartExport({ raw: true }).data${value}!
      for (const result of [query, mutation]) {
        same<Named<typeof result.headers>, 'x-total-count' | "it's" | 'retry-after'>(true)
        const other: string | undefined = result.headers['x-other']
        if (result.status === 202) same<typeof result.data, api.Queued>(true)
      }
      const cached: typeof query = { data: { url: '' }, status: 200, statusText: '', headers: {} }`,
  }
}

testTypes({
  'the status narrows the data': {
    ...EXPORTS,
    code: `
      const result = await api.startExport.raw()
      same<typeof result.data, api.StartExportData>(true)
      if (result.status === 202) same<typeof result.data, api.Queued>(true)
      if (result.status === 200) same<typeof result.data, api.Done>(true)
      const { status, data } = await api.putExport.raw()
      if (status === 204) same<typeof data, null>(true)
      if (status === 206) same<typeof data, api.Queued>(true)
      const csv = await api.putExport.raw({}, { mediaType: 'text/csv' })
      if (csv.status === 200) same<typeof csv.data, string>(true)`,
  },
  'a status can still be compared with any number': {
    ...EXPORTS,
    code: `
      const result = await api.startExport.raw()
      if (result.status === 304 || result.status === 201) same<typeof result.data, api.StartExportData>(true)
      if (result.status === 404 || result.status >= 500) throw new Error(result.statusText)
      same<typeof result.status, number>(true)`,
  },
  'a result is still a RawResult, and an operation can still be downloaded': {
    ...EXPORTS,
    code: `
      type RawResult<Data> = import('./runtime/index.js').RawResult<Data>
      const result: RawResult<api.StartExportData> = await api.startExport.raw()
      same<Awaited<ReturnType<typeof api.patchExport.raw>>, RawResult<api.Done>>(true)
      const { download } = await import('./client.js')
      await download(api.getExport)`,
  },
  'Headers suggests the declared names, and takes any other': {
    ...EXPORTS,
    code: `
      const { headers } = await api.getExport.raw()
      same<Extract<Parameters<typeof headers.get>[0], 'retry-after' | 'x-limit'>, 'retry-after'>(true)
      headers.get('X-Other')
      const replaced: typeof headers = new Headers()`,
  },
  ...Object.fromEntries(
    HOOK_LIBRARY_NAMES.map((hooks) => [`the raw hooks of ${hooks}`, checkHooks(hooks)]),
  ),
})

test('the sample in docs/responses.md compiles and runs', async () => {
  const server = await startServer((_, response) => {
    sendJson(response.setHeader('Retry-After', '5'), { job: 'a' }, 202)
  })
  const project = await generateFrom(toRowDocument(EXPORTS), { baseUrl: server.url, hooks: false })
  const samples = readSamples(['responses'], project)
  expect(await samples.compile()).toBe('')
  expect(await (await samples.run()).describeExport()).toBe('Ask for a in 5 s')
})
