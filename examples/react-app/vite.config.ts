import react from '@vitejs/plugin-react'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'
import { defineConfig } from 'vite'
import { apiServer } from './server/vite-plugin.ts'

export default defineConfig({ plugins: [react(), openapiHooks(), apiServer()] })
