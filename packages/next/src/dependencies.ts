import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createPrefixedLogger } from '@openapi-hooks/core/internal'

const PACKAGE = 'unplugin-openapi-hooks'

interface Manifest {
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** Next loads its config more than once. */
const warnedRoots = new Set<string>()

function readPackageJson(root: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  } catch {
    return {}
  }
}

/** Warns during a build about what would otherwise first show when a production server starts. */
export function warnIfPrunable(root: string, config: { output?: unknown }): void {
  if (warnedRoots.has(root)) return
  // Standalone output, a static export and these hosts do not load next.config in production.
  if (config.output || process.env.VERCEL || process.env.NETLIFY) return
  const { dependencies, devDependencies } = readPackageJson(root)
  if (!dependencies?.next || dependencies[PACKAGE] || !devDependencies?.[PACKAGE]) return
  warnedRoots.add(root)
  createPrefixedLogger(console).warn(
    `\`next start\` loads next.config, which imports ${PACKAGE}, so it fails where dev dependencies are left out. Move the package from "devDependencies" to "dependencies" in package.json.`,
  )
}
