import { OUTPUT } from '../app.js'
import { getChildScript } from '../packages.js'
import { createHookMethods, formatPositionalArguments } from './exported-hooks.js'

export const kubb = {
  name: 'kubb',
  command: (spec) => [getChildScript('kubb.js'), spec, OUTPUT],
  ...createHookMethods({ formatArguments: formatPositionalArguments }),
}
