import type { NextConfig } from 'next'
import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'

// These keep Next from writing files of its own into the project, and from looking for upgrades.
const nextConfig: NextConfig = { agentRules: false, experimental: { agentUpgrade: false } }

export default withOpenapiHooks(nextConfig)
