import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'

export default withOpenapiHooks()
