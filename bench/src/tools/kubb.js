import { OUTPUT } from '../app.js'
import { childScript } from '../packages.js'
import { exportedHooks, positionalArguments } from './exported-hooks.js'

export const kubb = {
  name: 'kubb',
  command: (spec) => [childScript('kubb.js'), spec, OUTPUT],
  ...exportedHooks({ argumentsOf: positionalArguments }),
}
