import type { Conversion } from '../../model/schema.ts'
import { toStringLiteral } from '../text.ts'
import { createRawType, type TypeNode } from '../types/nodes.ts'

/** Builds the type that the app sees. `globalThis` is needed in case a schema is called Date. */
export function buildConvertedType({ to, module }: Conversion): TypeNode {
  if (module === undefined) return createRawType(to === 'Date' ? 'globalThis.Date' : to)
  // TypeScript finds a source file by the name of its output, under every `moduleResolution`.
  const specifier = toStringLiteral(module.replace(/\.(m?)[jt]sx?$/, '.$1js'))
  return createRawType(`globalThis.ReturnType<typeof import(${specifier}).decode>`)
}
