// Never run: the build's type check shows that each form of config fits.
import type { NextConfig } from 'next'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'

export const configs: NextConfig[] = [
  withOpenapiHooks({ webpack: (config, { dev }) => ({ ...config, bail: !dev }) }),
  withOpenapiHooks(Promise.resolve({ basePath: '/a' })),
  withOpenapiHooks(async (phase, { defaultConfig }) => ({ ...defaultConfig, env: { phase } })),
  withOpenapiHooks((phase: 'phase-test' | 'phase-info'): NextConfig => ({ env: { phase } })),
  // @ts-expect-error The settings are checked against Next's own type.
  withOpenapiHooks({ basePath: 1 }),
]
