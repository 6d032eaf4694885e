import { createRequire } from 'node:module'
import { join } from 'node:path'
import { toImportSpecifier, VIRTUAL_ID } from '@openapi-hooks/core/internal'
import type { StartedProject } from './project.ts'
import { createErrorRules, findReexport } from './turbopack-overlay.ts'

interface Turbopack {
  resolveAlias?: object
  rules?: object
}

interface WebpackConfig {
  plugins?: unknown[]
}

interface WebpackContext {
  webpack: {
    NormalModuleReplacementPlugin: new (
      ids: RegExp,
      replace: (data: { request: string }) => void,
    ) => unknown
  }
}

/** The parts of Next's config that we change, across all supported versions. */
interface Settings {
  turbopack?: Turbopack
  experimental?: { turbo?: Turbopack }
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null
}

/** Before Next 15.3, Turbopack's settings are under `experimental.turbo`. */
function hasTurbopackKey(root: string): boolean {
  try {
    const { version } = createRequire(join(root, 'next.config.js'))('next/package.json')
    return !/^15\.[0-2]\./.test(version)
  } catch {
    return true
  }
}

function createTurbopackAliases({ project, overlayPlugin }: StartedProject, root: string): object {
  // Turbopack does not accept absolute paths as aliases.
  const aliases = [...project.modules].map(([id, file]) => [
    id,
    toImportSpecifier(root, overlayPlugin ? findReexport(root, file) : file),
  ])
  return Object.fromEntries(aliases)
}

function createTurbopackSettings(
  config: Settings,
  started: StartedProject,
  root: string,
): Settings {
  const { turbopack, experimental } = config
  const { resolveAlias, rules } = { ...experimental?.turbo, ...turbopack }
  const added = {
    resolveAlias: { ...createTurbopackAliases(started, root), ...resolveAlias },
    ...(started.overlayPlugin && { rules: { ...rules, ...createErrorRules(root) } }),
  }
  return hasTurbopackKey(root)
    ? { turbopack: { ...turbopack, ...added } }
    : { experimental: { ...experimental, turbo: { ...experimental?.turbo, ...added } } }
}

const createWebpackSettings = (
  { webpack }: Settings,
  { project: { modules }, overlayPlugin }: StartedProject,
): Settings => ({
  webpack(original, context) {
    const config = webpack ? webpack(original, context) : original
    // webpack reads `virtual:` as a URL scheme, and never looks for an alias.
    const plugin = new context.webpack.NormalModuleReplacementPlugin(VIRTUAL_ID, (data) => {
      data.request = modules.get(data.request) ?? data.request
    })
    const added = overlayPlugin ? [plugin, overlayPlugin] : [plugin]
    // If the user's function returned nothing, leave it to Next, which has a clear error for that.
    if (config) config.plugins = [...(config.plugins ?? []), ...added]
    return config
  },
})

/** Points both of Next's bundlers at the generated files, and keeps the user's own settings. */
export const withAliases = (config: object, started: StartedProject, root: string): object => ({
  ...config,
  ...createTurbopackSettings(config, started, root),
  ...createWebpackSettings(config, started),
})
