import { build } from 'esbuild'
import { openapiHooks } from 'unplugin-openapi-hooks/esbuild'

await build({
  entryPoints: process.argv.slice(2),
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  packages: 'external',
  plugins: [openapiHooks()],
})
