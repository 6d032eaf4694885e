import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Emitter, GeneratedFile } from '../model/emitter.ts'
import { clientEmitter } from './client.ts'
import { type ConvertContext, createConvertContext } from './convert/context.ts'
import { runCustomEmitters } from './custom.ts'
import { addHeader } from './header.ts'
import { createEmitHelpers } from './helpers.ts'
import { mocksEmitter } from './mocks/index.ts'
import { indexEmitter } from './operations/index.ts'
import { createPackageJson } from './package/manifest.ts'
import { createReadme } from './package/readme.ts'
import { pathsEmitter } from './paths/index.ts'
import { createProviderFiles } from './provider.ts'
import { proxyEmitter } from './proxy/index.ts'
import { emitRuntime } from './runtime.ts'
import { createVirtualDeclarations } from './virtual.ts'
import { zodEmitter } from './zod/index.ts'

export interface EmitResult {
  /** The files in the order to write them: each module comes after the modules that it imports. */
  files: GeneratedFile[]
  baseUrl: string
}

/** Gives an emitter the IR under the app's names. */
const withAppNames = (emitter: Emitter, { app }: ConvertContext): Emitter => ({
  ...emitter,
  emit: (_, helpers) => emitter.emit(app, helpers),
})

const selectEmitters = (options: ResolvedOptions, convert: ConvertContext): Emitter[] =>
  [
    withAppNames(clientEmitter(options), convert),
    options.zod && withAppNames(zodEmitter(convert.codecs), convert),
    options.mocks && mocksEmitter(convert.codecs),
    indexEmitter(options, convert),
    options.paths && pathsEmitter(options),
    options.proxy && proxyEmitter,
  ].filter((emitter) => !!emitter)

const listPaths = (files: GeneratedFile[]): string[] => files.map(({ path }) => path)

/** Turns the IR into every file of the generated folder. */
export async function emit(api: Api, options: ResolvedOptions): Promise<EmitResult> {
  const helpers = createEmitHelpers(api, options)
  const convert = createConvertContext(api, options)
  const emitted = selectEmitters(options, convert).map((emitter) => emitter.emit(api, helpers))
  const modules = (await Promise.all(emitted)).flat()
  if (convert.codecs) modules.unshift(convert.codecs.createFile())

  const readme = options.package ? [createReadme(api, options)] : []
  const takenPaths = listPaths([...modules, ...readme])
  const custom = await runCustomEmitters(options.emitters ?? [], api, helpers, takenPaths)
  modules.push(...createProviderFiles(options.hooks, listPaths(custom)))

  const files = [...emitRuntime(modules, options), ...modules, ...readme, ...custom]

  const paths = listPaths(files)
  const all = [
    createPackageJson(api, options, paths),
    ...files,
    createVirtualDeclarations(options.name, paths),
  ]
  return { files: all.map((file) => addHeader(file, options.banner)), baseUrl: helpers.baseUrl }
}
