import runtimeFiles from '@openapi-hooks/runtime/files'
import { expect, test } from 'vitest'
import { FILES_SPEC } from '../files/spec.ts'
import { compile } from '../support/compile.ts'
import { STREAMS_SPEC } from '../support/streams.ts'
import { jsonOf, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'

/** The examples have no imports, because a generated module's name differs from app to app. */
const PRELUDE = `
import type { QueryClient } from '@tanstack/react-query'
import axios from 'axios'
import { createChatStream, getPet, getPhoto, listPets, listPetsPages, renewToken, uploadPhoto } from 'virtual:api'
import type { Middleware } from 'virtual:api/client'
import { ApiError, client, download, fromAxios, refreshAuth, retry, withProgress } from 'virtual:api/client'
import { api } from 'virtual:api/paths'
import { createProxy } from 'virtual:api/proxy'

declare const photo: File
declare const process: { env: Record<string, string | undefined> }
declare const queryClient: QueryClient
`

function listExamples(path: string): string[] {
  const declarations = runtimeFiles[path]?.content.replace(/^ *\* ?/gm, '') ?? ''
  return [...declarations.matchAll(/@example\n```ts\n(.*?)```/gs)].map(([, code = '']) => code)
}

test("the examples in the client's and the proxy's JSDoc compile", async () => {
  const renewToken = { responses: { 200: jsonOf(objectOf({ token: STRING }, ['token'])) } }
  const paths = { ...STREAMS_SPEC.paths, ...FILES_SPEC.paths, ...pathsOf('post', { renewToken }) }
  const schemas = { ...STREAMS_SPEC.components.schemas, ...FILES_SPEC.components.schemas }
  const components = { ...FILES_SPEC.components, schemas }
  const { root } = await serve(
    { ...STREAMS_SPEC, paths, components },
    { paths: true, proxy: true, operations: { listPets: { pagination: { style: 'link' } } } },
  )

  const examples = ['index.d.ts', 'proxy/index.d.ts'].flatMap(listExamples)
  expect(examples.length).toBeGreaterThan(10)
  const sources = examples.map((code, index) => [`example-${index}.ts`, PRELUDE + code])
  expect(await compile(root, Object.fromEntries(sources))).toBe('')
})
