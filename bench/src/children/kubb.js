// Kubb's CLI always checks the registry for a newer version, so this runs the same build directly.
import { build } from '@kubb/core'
import { pluginOas } from '@kubb/plugin-oas'
import { pluginReactQuery } from '@kubb/plugin-react-query'
import { pluginTs } from '@kubb/plugin-ts'

await build({
  config: {
    root: process.cwd(),
    input: { path: process.argv[2] },
    output: { path: process.argv[3], format: false, lint: false, barrelType: false },
    plugins: [
      pluginOas({ validate: false, generators: [] }),
      pluginTs({ output: { path: 'types', barrelType: false } }),
      pluginReactQuery({
        output: { path: 'hooks', barrelType: false },
        client: { client: 'fetch' },
        suspense: false,
      }),
    ],
  },
})
