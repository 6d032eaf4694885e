import type { Api } from '../ir/api.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import { clientDeclarations, clientScript } from './client.ts'
import { headerOf, moduleFile } from './header.ts'
import { indexScript } from './index-script.ts'
import { modulesOf } from './modules.ts'
import { proxyModules } from './proxy.ts'
import { packageJson, runtimeFor, virtualDeclarations } from './support.ts'
import { indexDeclarations } from './types/declarations.ts'
import type { Template } from './types/shape.ts'

export interface Emission {
  /** All that an app needs to run, and whatever else needs no types printed. */
  files: GeneratedFile[]
  /** By path. They are made on demand, so that the JavaScript does not wait for them. */
  templates: Map<string, () => Template>
  baseUrl: string
}

export function emit(api: Api, options: ResolvedOptions): Emission {
  const { name, hooks, banner, baseUrl = api.baseUrl } = options
  // In the order of writing: a module comes after those that it imports.
  const modules: [path: string, body: string][] = [
    ...runtimeFor(options),
    ['client.js', clientScript(baseUrl, options)],
    ['client.d.ts', clientDeclarations(api, options)],
    ['index.js', indexScript(api, options)],
    ...(options.proxy ? proxyModules(api) : []),
    ['virtual.d.ts', virtualDeclarations(name, modulesOf(options))],
  ]
  return {
    files: [
      { path: 'package.json', content: packageJson() },
      ...modules.map(([path, body]) => moduleFile(path, body, banner)),
    ],
    templates: new Map([
      ['index.d.ts', () => [headerOf('index.d.ts', banner), ...indexDeclarations(api, hooks)]],
    ]),
    baseUrl,
  }
}
