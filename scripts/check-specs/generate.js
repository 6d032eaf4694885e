// This script runs in its own process, so that a crash or a full heap fails only one spec.
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createAllOptions } from './all-options.js'
import { countOperations } from './count.js'
import { checkGraphql, isSdl } from './graphql.js'
import { checkMocks } from './mocks.js'
import { checkRoundTrips } from './round-trips.js'

// The spec's index is given only with `--all-options`.
const [input = '', output = '', index] = process.argv.slice(2)
const hasAllOptions = index !== undefined

try {
  const { generate } = await import(new URL('../../dist/index.js', import.meta.url).href)
  const options = hasAllOptions && createAllOptions(input, Number(index))
  const { warnings } = await generate({
    input,
    output,
    name: basename(output),
    zod: true,
    mocks: true,
    ...options,
  })
  const exported = Object.values(await import(pathToFileURL(join(output, 'index.js')).href))
  const operations = exported.filter((value) => typeof value === 'function' && 'request' in value)
  const keys = operations.map((operation) => JSON.stringify(Reflect.get(operation, 'key')()))
  /** @param {Function} operation */
  const getDocument = (operation) =>
    JSON.parse(Reflect.get(operation, 'descriptor').noBody[0]).query
  const declared = isSdl(input)
    ? checkGraphql(input, operations.map(getDocument), hasAllOptions)
    : countOperations(input, hasAllOptions)
  const counts = { declared, generated: new Set(keys).size }
  const mocks = await checkMocks(output)
  const roundTrips = options && (await checkRoundTrips(output, options.globalParameters))
  console.log(JSON.stringify({ ...counts, ...mocks, ...roundTrips, warnings: warnings.length }))
} catch (error) {
  console.error(error instanceof Error ? error.stack : error)
  process.exitCode = 1
}
