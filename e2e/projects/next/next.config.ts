import { join } from 'node:path'
import type { NextConfig } from 'next'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'

/** Stands for the many plugins that take an object and spread it. */
const withStandalone = (config: NextConfig): NextConfig => ({ ...config, output: 'standalone' })

const nextConfig: NextConfig = {
  basePath: '/shop',
  // The page imports `title`, so a build fails if these settings are lost.
  turbopack: { resolveAlias: { title: './title.ts' } },
  webpack(config, { dir }) {
    config.resolve.alias.title = join(dir, 'title.ts')
    return config
  },
}

export default withStandalone(withOpenapiHooks(nextConfig, { setup: 'api-setup.ts', proxy: true }))
