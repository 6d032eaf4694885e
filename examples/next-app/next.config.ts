import type { NextConfig } from 'next'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'

// These settings stop Next.js from adding files to the project and from checking for upgrades.
const nextConfig: NextConfig = { agentRules: false, experimental: { agentUpgrade: false } }

export default withOpenapiHooks(nextConfig)
