import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Emitter, GeneratedFile } from '../model/emitter.ts'
import { clientEmitter } from './client.ts'
import { runCustom } from './custom.ts'
import { withHeader } from './header.ts'
import { helpersFor } from './helpers.ts'
import { mocksEmitter } from './mocks/index.ts'
import { indexEmitter } from './operations/index.ts'
import { packageFile } from './package/manifest.ts'
import { readmeFile } from './package/readme.ts'
import { pathsEmitter } from './paths/index.ts'
import { proxyEmitter } from './proxy/index.ts'
import { emitRuntime } from './runtime.ts'
import { virtualFile } from './virtual.ts'
import { zodEmitter } from './zod/index.ts'

export interface Emission {
  /** In the order of writing: a module comes after those that it imports. */
  files: GeneratedFile[]
  baseUrl: string
}

const selectEmitters = (options: ResolvedOptions): Emitter[] =>
  [
    clientEmitter(options),
    options.zod && zodEmitter,
    options.mocks && mocksEmitter,
    indexEmitter(options),
    options.paths && pathsEmitter,
    options.proxy && proxyEmitter,
  ].filter((emitter) => !!emitter)

const listPaths = (files: GeneratedFile[]): string[] => files.map(({ path }) => path)

/** Turns the IR into every file of the generated folder. */
export async function emit(api: Api, options: ResolvedOptions): Promise<Emission> {
  const helpers = helpersFor(api, options)
  const emitted = selectEmitters(options).map((emitter) => emitter.emit(api, helpers))
  const modules = (await Promise.all(emitted)).flat()

  const files = [...emitRuntime(modules, options.hooks), ...modules]
  if (options.package) files.push(readmeFile(api, options))
  files.push(...(await runCustom(options.emitters ?? [], api, helpers, listPaths(files))))

  const paths = listPaths(files)
  const all = [packageFile(api, options, paths), ...files, virtualFile(options.name, paths)]
  return { files: all.map((file) => withHeader(file, options.banner)), baseUrl: helpers.baseUrl }
}
