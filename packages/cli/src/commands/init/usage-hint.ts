import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import {
  type Api,
  isQueryWithoutRequiredInput,
  type ResolvedOptions,
  toPosixPath,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import type { DetectedProject } from './detect.ts'
import type { Step } from './step.ts'

/** Suggests a first import, preferring an operation that is easy to call. */
export function planUsageHint(
  { name, hooks, include, output }: ResolvedOptions,
  { operations }: Api,
  { bundler, isCommonJs }: DetectedProject,
): Step[] {
  const tags = [include?.tags ?? []].flat()
  const included = operations.filter(
    (operation) => tags.length === 0 || operation.tags.some((tag) => tags.includes(tag)),
  )
  const operation = included.find(isQueryWithoutRequiredInput) ?? included[0]
  if (!operation) return []
  const exported = hooks === false ? operation.name : operation.names.hook
  if (bundler) {
    return [
      { instruction: 'Now use it:', snippet: `import { ${exported} } from 'virtual:${name}'` },
    ]
  }

  // Only a plugin resolves `virtual:`, and Node needs the file's whole name.
  const path = toPosixPath(relative('.', output))
  const source = toStringLiteral(`${path.startsWith('../') ? '' : './'}${path}/index.js`)
  const snippet =
    isCommonJs && !existsSync('tsconfig.json')
      ? `const { ${exported} } = require(${source})`
      : `import { ${exported} } from ${source}`
  return [{ instruction: 'Now use it. From a file in this folder:', snippet }]
}
