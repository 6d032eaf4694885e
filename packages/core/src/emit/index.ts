import type { Api } from '../ir/api.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import { clientDeclarations, clientScript } from './client.ts'
import { headerOf, moduleFile } from './header.ts'
import { indexScript } from './index-script.ts'
import { mockModules } from './mocks/index.ts'
import { modulesOf } from './modules.ts'
import { pathsScript } from './paths.ts'
import { pathsDeclarations } from './paths-types.ts'
import { proxyModules } from './proxy.ts'
import { packageJson, runtimeFor, virtualDeclarations } from './support.ts'
import { indexDeclarations } from './types/declarations.ts'
import type { Template } from './types/shape.ts'
import { zodModules } from './zod/index.ts'

export interface Emission {
  /** All that an app needs to run. */
  files: GeneratedFile[]
  /** By path. They are made on demand, so that the JavaScript does not wait for them. */
  templates: Map<string, () => Template>
  baseUrl: string
}

type Module = [path: string, body: string]

export function emit(api: Api, options: ResolvedOptions): Emission {
  const { name, hooks, banner, baseUrl = api.baseUrl } = options
  // In the order of writing: a module comes after those that it imports.
  const modules: Module[] = [
    ...runtimeFor(options),
    ['client.js', clientScript(api, baseUrl, options)],
    ['client.d.ts', clientDeclarations(api, options)],
    ...(options.zod ? zodModules(api) : []),
    ...(options.mocks ? mockModules(api, baseUrl) : []),
    ['index.js', indexScript(api, options)],
    ...(options.paths ? [['paths.js', pathsScript(api)] satisfies Module] : []),
    ...(options.proxy ? proxyModules(api) : []),
    ['virtual.d.ts', virtualDeclarations(name, modulesOf(options))],
  ]
  // No page waits for a declaration, so even those that are ready go with the types.
  const ready = modules.map(([path, body]) => moduleFile(path, body, banner))
  const isTypes = ({ path }: GeneratedFile) => path.endsWith('.d.ts')
  const templates: Emission['templates'] = new Map(
    ready.filter(isTypes).map(({ path, content }) => [path, () => [content]]),
  )
  const declare = (path: string, template: () => Template) =>
    templates.set(path, () => [headerOf(path, banner), ...template()])
  declare('index.d.ts', () => indexDeclarations(api, hooks))
  if (options.paths) declare('paths.d.ts', () => pathsDeclarations(api))
  return {
    files: [
      { path: 'package.json', content: packageJson() },
      ...ready.filter((file) => !isTypes(file)),
    ],
    templates,
    baseUrl,
  }
}
