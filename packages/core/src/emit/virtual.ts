import type { GeneratedFile } from '../model/emitter.ts'
import { listModules, toModuleId } from './modules.ts'
import { toStringLiteral } from './text.ts'

/**
 * Creates `virtual.d.ts`, which declares each `virtual:` module. An ambient module cannot use a
 * relative import, so these use the `#self` entry of `imports` in the folder's package.json.
 */
export function createVirtualDeclarations(name: string, paths: string[]): GeneratedFile {
  const declarations = listModules(paths).map(
    (module) =>
      `declare module ${toStringLiteral(toModuleId(name, module))} {\n  export * from ${toStringLiteral(`#self/${module}.js`)}\n}\n`,
  )
  return { path: 'virtual.d.ts', content: declarations.join('\n') }
}
