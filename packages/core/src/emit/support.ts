import runtimeFiles from '@openapi-hooks/runtime/files'
import type { Api } from '../ir/api.ts'
import type { GeneratedFile, ResolvedOptions } from '../options/types.ts'
import type { Emitter } from './emitter.ts'
import { FLAVOURS } from './flavours.ts'
import { moduleId, modulesIn } from './modules.ts'
import { literal } from './text.ts'

/** How the names of the runtime's files start that belong to features that are off. */
const unusedBy = (
  { operations }: Api,
  { hooks, zod, mocks, paths, proxy }: ResolvedOptions,
): string[] => [
  'hot',
  ...(operations.some(({ graphql }) => graphql) ? [] : ['graphql']),
  ...(paths ? [] : ['by-path']),
  ...(proxy ? [] : ['proxy', 'node-handler']),
  ...(zod ? [] : ['zod']),
  ...(mocks ? [] : ['mock']),
  ...(zod || mocks ? [] : ['equal']),
  ...Object.values(FLAVOURS)
    .flatMap(({ files }) => files)
    .filter((start) => !hooks || !FLAVOURS[hooks].files.includes(start)),
]

export const runtimeEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'runtime',
  emit(api) {
    const unused = unusedBy(api, options)
    const forFlavour = (body: string) =>
      body.replaceAll('@tanstack/react-query', `@tanstack/${options.hooks}`)
    return Object.entries(runtimeFiles)
      .filter(
        ([name, body]) =>
          !unused.some((start) => name.startsWith(start)) && body.trim() !== 'export {};',
      )
      .map(([name, body]) => ({
        path: `runtime/${name}`,
        content: name.startsWith('tanstack') ? forFlavour(body) : body,
      }))
  },
})

/** An ambient module may not import by a relative path, but may through `imports`. */
export function virtualFile(name: string, paths: string[]): GeneratedFile {
  const declarations = modulesIn(paths).map(
    (module) =>
      `declare module ${literal(moduleId(name, module))} {\n  export * from ${literal(`#self/${module}.js`)}\n}\n`,
  )
  return { path: 'virtual.d.ts', content: declarations.join('\n') }
}
