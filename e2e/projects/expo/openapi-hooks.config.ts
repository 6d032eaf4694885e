import { defineConfig } from 'unplugin-openapi-hooks'

export default defineConfig({
  mocks: true,
})
