export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['unplugin-openapi-hooks/nuxt'],
  openapiHooks: {
    convert: { dates: true, int64: 'bigint', formats: { money: 'formats/money.ts' } },
  },
  devtools: { enabled: false },
  telemetry: false,
})
