import { fileURLToPath } from 'node:url'
import { isSdl } from './graphql.js'
import { readDocument, toObject } from './read.js'

const FORMAT_MODULE = fileURLToPath(new URL('format.js', import.meta.url))

/**
 * Returns the names of the first header and the first query parameter in a spec's root file.
 * @param {string} file
 */
function findParameterNames(file) {
  /** @type {Map<unknown, string>} */
  const names = new Map()
  // A YAML alias may make a cycle, and a set visits each value once.
  const values = new Set([readDocument(file)])
  for (const value of values) {
    const { name, in: location, type } = toObject(value)
    const isParameter = (location === 'header' || location === 'query') && type !== 'apiKey'
    if (isParameter && typeof name === 'string' && !names.has(location)) names.set(location, name)
    for (const child of Object.values(toObject(value)))
      if (typeof child === 'object') values.add(child)
  }
  return [...new Set(names.values())]
}

/**
 * Returns the options that change types or values. Those with two modes alternate between specs.
 * @type {(file: string, index: number) => { globalParameters: string[], [option: string]: unknown }}
 */
export const createAllOptions = (file, index) => ({
  convert: {
    dates: true,
    int64: index % 2 ? 'string' : 'bigint',
    camelCase: true,
    numericStrings: true,
    formats: { date: FORMAT_MODULE, uuid: FORMAT_MODULE },
  },
  responseProperties: index % 4 < 2 ? 'required' : 'nullable',
  enums: 'all',
  /** @param {{ name: string }} schema */
  renameSchemas: ({ name }) => `${name}Model`,
  globalParameters: isSdl(file) ? [] : findParameterNames(file),
  exclude: { deprecated: true },
  zod: { validate: 'response' },
})
