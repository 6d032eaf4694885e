import { defineConfig } from 'unplugin-openapi-hooks'

export default defineConfig({
  setup: 'src/api-setup.ts',
  proxy: true,
  convert: { dates: true, int64: 'bigint', formats: { money: 'src/lib/money.ts' } },
})
