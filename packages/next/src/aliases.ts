import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type Project, toImportSpecifier, VIRTUAL_ID } from '@openapi-hooks/core/internal'

interface Turbopack {
  resolveAlias?: object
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

function createTurbopackSettings(config: Settings, project: Project, root: string): Settings {
  const { turbopack, experimental } = config
  // Turbopack does not accept absolute paths as aliases.
  const apiAliases = [...project.modules].map(([id, file]) => [id, toImportSpecifier(root, file)])
  const userAliases = turbopack?.resolveAlias ?? experimental?.turbo?.resolveAlias
  const resolveAlias = { ...Object.fromEntries(apiAliases), ...userAliases }
  return hasTurbopackKey(root)
    ? { turbopack: { ...turbopack, resolveAlias } }
    : { experimental: { ...experimental, turbo: { ...experimental?.turbo, resolveAlias } } }
}

const createWebpackSettings = ({ webpack }: Settings, { modules }: Project): Settings => ({
  webpack(original, context) {
    const config = webpack ? webpack(original, context) : original
    // webpack reads `virtual:` as a URL scheme, and never looks for an alias.
    const plugin = new context.webpack.NormalModuleReplacementPlugin(VIRTUAL_ID, (data) => {
      data.request = modules.get(data.request) ?? data.request
    })
    // If the user's function returned nothing, leave it to Next, which has a clear error for that.
    if (config) config.plugins = [...(config.plugins ?? []), plugin]
    return config
  },
})

/** Points both of Next's bundlers at the generated files, and keeps the user's own settings. */
export const withAliases = (config: object, project: Project, root: string): object => ({
  ...config,
  ...createTurbopackSettings(config, project, root),
  ...createWebpackSettings(config, project),
})
