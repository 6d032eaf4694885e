import { join } from 'node:path'
import { OUTPUT } from '../app.js'
import { REPOSITORY } from '../packages.js'
import { createHookMethods, formatPathArgument } from './exported-hooks.js'

export const ours = {
  name: 'ours',
  command: (spec) => [
    join(REPOSITORY, 'bin/openapi-hooks.js'),
    'generate',
    '-i',
    spec,
    '-o',
    OUTPUT,
  ],
  ...createHookMethods({ formatArguments: formatPathArgument, specifier: 'virtual:api' }),
}
