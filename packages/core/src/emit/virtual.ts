import type { GeneratedFile } from '../model/emitter.ts'
import { listModules, toModuleId } from './modules.ts'
import { toStringLiteral } from './text.ts'

/** An ambient module may not import by a relative path, but may through `imports`. */
export function createVirtualDeclarations(name: string, paths: string[]): GeneratedFile {
  const declarations = listModules(paths).map(
    (module) =>
      `declare module ${toStringLiteral(toModuleId(name, module))} {\n  export * from ${toStringLiteral(`#self/${module}.js`)}\n}\n`,
  )
  return { path: 'virtual.d.ts', content: declarations.join('\n') }
}
