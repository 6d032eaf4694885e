import react from '@vitejs/plugin-react'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'
import { defineConfig } from 'vite'
import { apiServer } from './server/vite-plugin.ts'

// `vite --mode mocks` runs the app without its backend.
export default defineConfig(({ mode }) => ({
  plugins:
    mode === 'mocks'
      ? [react(), openapiHooks({ mocks: { serve: true } })]
      : [react(), openapiHooks(), apiServer()],
}))
