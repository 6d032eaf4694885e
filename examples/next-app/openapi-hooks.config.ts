import { defineConfig } from 'unplugin-openapi-hooks'

export default defineConfig({ setup: 'src/api-setup.ts', proxy: true })
