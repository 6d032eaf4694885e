import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { OUTPUT } from '../app.js'
import { getInstalledPath } from '../packages.js'
import { formatPathArgument } from './exported-hooks.js'

const TYPES = 'schema.d.ts'
const TYPED_METHOD = /^ {8}(get|put|post|delete|options|head|patch|trace): (operations\[|\{)/gm

const CLIENT = `import createFetchClient from 'openapi-fetch'
import createClient from 'openapi-react-query'
import type { paths } from '../${OUTPUT}/schema'

const api = createClient(createFetchClient<paths>())`

const useQuery = ({ path }, rest) => `api.useQuery('get', ${JSON.stringify(path)}, ${rest})`

/** openapi-typescript generates only types. openapi-react-query provides the hooks for them. */
export const openapiTypescript = {
  name: 'openapi-typescript',
  command: (spec) => [
    getInstalledPath('openapi-typescript/bin/cli.js'),
    spec,
    '-o',
    `${OUTPUT}/${TYPES}`,
  ],

  countHooks: (output) =>
    readFileSync(join(output, TYPES), 'utf8').match(TYPED_METHOD)?.length ?? 0,

  exportHooks(_output, queries) {
    const formatHook = (query, index) =>
      `export const use${index} = (init) => ${useQuery(query, 'init')}`
    return [CLIENT, ...queries.map(formatHook)].join('\n')
  },

  callHook: (_output, query) => ({
    imports: CLIENT,
    call: useQuery(query, `{ params: ${formatPathArgument(query)} }`),
  }),
}
