import type { Api } from '../ir/api.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import { clientEmitter } from './client.ts'
import { runCustom } from './custom.ts'
import { type Emitter, helpersFor } from './emitter.ts'
import { headerOf, withHeader } from './header.ts'
import { indexEmitter } from './index-script.ts'
import { mocksEmitter } from './mocks/index.ts'
import { packageFile, readmeFile } from './package.ts'
import { pathsEmitter } from './paths.ts'
import { pathsDeclarations } from './paths-types.ts'
import { proxyEmitter } from './proxy.ts'
import { runtimeEmitter, virtualFile } from './support.ts'
import { indexDeclarations } from './types/declarations.ts'
import type { Template } from './types/shape.ts'
import { zodEmitter } from './zod/index.ts'

export interface Emission {
  /** All that an app needs to run. */
  files: GeneratedFile[]
  /** By path. They are made on demand, so that the JavaScript does not wait for them. */
  templates: Map<string, () => Template>
  baseUrl: string
}

/** In the order of writing: a module comes after those that it imports. */
const emittersFor = (options: ResolvedOptions): Emitter[] =>
  [
    runtimeEmitter(options),
    clientEmitter(options),
    options.zod && zodEmitter,
    options.mocks && mocksEmitter,
    indexEmitter(options),
    options.paths && pathsEmitter,
    options.proxy && proxyEmitter,
  ].filter((emitter) => !!emitter)

const isTypes = ({ path }: GeneratedFile): boolean => path.endsWith('.d.ts')

export async function emit(api: Api, options: ResolvedOptions): Promise<Emission> {
  const { name, hooks, banner } = options
  const helpers = helpersFor(api, options)
  const made = (
    await Promise.all(emittersFor(options).map((emitter) => emitter.emit(api, helpers)))
  ).flat()
  if (options.package) made.push(readmeFile(api, options))
  made.push(
    ...(await runCustom(
      options.emitters ?? [],
      api,
      helpers,
      made.map(({ path }) => path),
    )),
  )

  const printed = new Map([['index.d.ts', () => indexDeclarations(api, hooks)]])
  if (options.paths) printed.set('paths.d.ts', () => pathsDeclarations(api))
  const paths = [...made.map(({ path }) => path), ...printed.keys()]
  const ready = [...made, virtualFile(name, paths)].map((file) => withHeader(file, banner))

  // No page waits for a declaration, so even those that are ready go with the types.
  const templates: Emission['templates'] = new Map()
  for (const { path, content } of ready.filter(isTypes)) templates.set(path, () => [content])
  for (const [path, make] of printed) templates.set(path, () => [headerOf(path, banner), ...make()])
  const files = [packageFile(api, options, paths), ...ready.filter((file) => !isTypes(file))]
  return { files, templates, baseUrl: helpers.baseUrl }
}
