import react from '@vitejs/plugin-react'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [react(), openapiHooks()] })
