import { OUTPUT } from '../app.js'
import { getInstalledPath } from '../packages.js'
import { createHookMethods, formatPathArgument } from './exported-hooks.js'

const createConfig = (input) => ({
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
    'openapi-ts.config.mjs': `export default ${JSON.stringify(createConfig(spec))}`,
  }),
  // Hey API's CLI only starts this script in a second process, whose memory would not be measured.
  command: () => [getInstalledPath('@hey-api/openapi-ts/dist/run.mjs')],
  ...createHookMethods({ suffix: 'Query', formatArguments: formatPathArgument }),
}
