import { OUTPUT } from '../app.js'
import { installed } from '../packages.js'
import { exportedHooks, pathArgument } from './exported-hooks.js'

const configOf = (input) => ({
  input,
  output: { path: OUTPUT, postProcess: [] },
  logs: { file: false },
  plugins: [
    '@hey-api/typescript',
    '@hey-api/client-fetch',
    '@hey-api/sdk',
    { name: '@tanstack/react-query', useQuery: true, useMutation: true },
  ],
})

export const heyApi = {
  name: 'hey-api',
  files: (spec) => ({
    'openapi-ts.config.mjs': `export default ${JSON.stringify(configOf(spec))}`,
  }),
  // Its command only starts this in a second process, whose memory would be missed.
  command: () => [installed('@hey-api/openapi-ts/dist/run.mjs')],
  ...exportedHooks({ suffix: 'Query', argumentsOf: pathArgument }),
}
