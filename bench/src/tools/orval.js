import { OUTPUT } from '../app.js'
import { installed } from '../packages.js'
import { exportedHooks, positionalArguments } from './exported-hooks.js'

const configOf = (target) => ({
  api: {
    // We do not validate while generating either.
    input: { target, unsafeDisableValidation: true },
    output: { target: `${OUTPUT}/index.ts`, client: 'react-query', httpClient: 'fetch' },
  },
})

export const orval = {
  name: 'orval',
  files: (spec) => ({ 'orval.config.mjs': `export default ${JSON.stringify(configOf(spec))}` }),
  command: () => [installed('orval/dist/bin/orval.mjs')],
  ...exportedHooks({ argumentsOf: positionalArguments }),
}
