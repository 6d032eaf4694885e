import { join } from 'node:path'
import { OUTPUT } from '../app.js'
import { REPOSITORY } from '../packages.js'
import { exportedHooks, pathArgument } from './exported-hooks.js'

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
  // It is written after the modules that it imports.
  lastScript: 'index.js',
  ...exportedHooks({ argumentsOf: pathArgument, specifier: 'virtual:api' }),
}
