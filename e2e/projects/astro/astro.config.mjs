import node from '@astrojs/node'
import react from '@astrojs/react'
import { defineConfig } from 'astro/config'

export default defineConfig({
  adapter: node({ mode: 'middleware' }),
  integrations: [react()],
})
