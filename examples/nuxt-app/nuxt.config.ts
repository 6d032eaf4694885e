export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['unplugin-openapi-hooks/nuxt'],
  devtools: { enabled: false },
  telemetry: false,
})
