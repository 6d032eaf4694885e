import { OUTPUT } from '../app.js'
import { getInstalledPath } from '../packages.js'
import { createHookMethods, formatPositionalArguments } from './exported-hooks.js'

const createConfig = (target) => ({
  api: {
    // Validation is off for fairness, because our generator does not validate either.
    input: { target, unsafeDisableValidation: true },
    output: { target: `${OUTPUT}/index.ts`, client: 'react-query', httpClient: 'fetch' },
  },
})

export const orval = {
  name: 'orval',
  files: (spec) => ({ 'orval.config.mjs': `export default ${JSON.stringify(createConfig(spec))}` }),
  command: () => [getInstalledPath('orval/dist/bin/orval.mjs')],
  ...createHookMethods({ formatArguments: formatPositionalArguments }),
}
