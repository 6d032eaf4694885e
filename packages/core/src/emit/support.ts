import runtimeFiles from '@openapi-hooks/runtime/files'
import type { ResolvedOptions } from '../options/types.ts'
import { FLAVOURS } from './flavours.ts'
import { MARK } from './header.ts'
import { literal } from './text.ts'

/** The runtime's files, less those of features that are off. */
export function runtimeFor({
  hooks,
  zod,
  mocks,
  paths,
  proxy,
}: ResolvedOptions): [path: string, body: string][] {
  const foreign = [
    'hot',
    ...(paths ? [] : ['by-path']),
    ...(proxy ? [] : ['proxy', 'node-handler']),
    ...(zod ? [] : ['zod']),
    ...(mocks ? [] : ['mock']),
    ...(zod || mocks ? [] : ['equal']),
    ...Object.values(FLAVOURS)
      .flatMap(({ files }) => files)
      .filter((start) => !hooks || !FLAVOURS[hooks].files.includes(start)),
  ]
  const isForeign = (name: string) => foreign.some((start) => name.startsWith(start))
  return Object.entries(runtimeFiles)
    .filter(([name, body]) => !isForeign(name) && body.trim() !== 'export {};')
    .map(([name, body]) => [
      `runtime/${name}`,
      name.startsWith('tanstack')
        ? body.replaceAll('@tanstack/react-query', `@tanstack/${hooks}`)
        : body,
    ])
}

/** An ambient module may not import by a relative path, but may through `imports`. */
export const virtualDeclarations = (name: string, modules: string[]): string =>
  modules
    .map((module) => {
      const id = `virtual:${name}${module === 'index' ? '' : `/${module}`}`
      return `declare module ${literal(id)} {\n  export * from '#self/${module}.js'\n}\n`
    })
    .join('\n')

export function packageJson(): string {
  const manifest = {
    description: MARK,
    private: true,
    type: 'module',
    sideEffects: false,
    imports: { '#self/*': './*' },
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}
