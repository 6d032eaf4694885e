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

/** The parts of Next's config that are changed here, in any of its versions. */
interface Settings {
  turbopack?: Turbopack
  experimental?: { turbo?: Turbopack }
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null
}

/** Until 15.3, Turbopack's settings are `experimental.turbo`. */
function hasTurbopackKey(root: string): boolean {
  try {
    const { version } = createRequire(join(root, 'next.config.js'))('next/package.json')
    return !/^15\.[0-2]\./.test(version)
  } catch {
    return true
  }
}

function turbopackSettings(config: Settings, project: Project, root: string): Settings {
  const { turbopack, experimental } = config
  // Turbopack takes no absolute path.
  const ours = [...project.modules].map(([id, file]) => [id, toImportSpecifier(root, file)])
  const theirs = turbopack?.resolveAlias ?? experimental?.turbo?.resolveAlias
  const resolveAlias = { ...Object.fromEntries(ours), ...theirs }
  return hasTurbopackKey(root)
    ? { turbopack: { ...turbopack, resolveAlias } }
    : { experimental: { ...experimental, turbo: { ...experimental?.turbo, resolveAlias } } }
}

const webpackSettings = ({ webpack }: Settings, { modules }: Project): Settings => ({
  webpack(given, context) {
    const config = webpack ? webpack(given, context) : given
    // webpack reads `virtual:` as a URL scheme, and never looks for an alias.
    const plugin = new context.webpack.NormalModuleReplacementPlugin(VIRTUAL_ID, (data) => {
      data.request = modules.get(data.request) ?? data.request
    })
    // Next has a better message than ours for a function that returned nothing.
    if (config) config.plugins = [...(config.plugins ?? []), plugin]
    return config
  },
})

/** Points both of Next's bundlers at the generated files, and keeps the user's own settings. */
export const withAliases = (config: object, project: Project, root: string): object => ({
  ...config,
  ...turbopackSettings(config, project, root),
  ...webpackSettings(config, project),
})
