// This script runs in its own process, so that a crash or a full heap fails only one spec.
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { countOperations } from './count.js'
import { checkGraphql, isSdl } from './graphql.js'
import { checkMocks } from './mocks.js'

const [input = '', output = ''] = process.argv.slice(2)

try {
  const { generate } = await import(new URL('../../dist/index.js', import.meta.url).href)
  const { warnings } = await generate({
    input,
    output,
    name: basename(output),
    zod: true,
    mocks: true,
  })
  const exported = Object.values(await import(pathToFileURL(join(output, 'index.js')).href))
  const operations = exported.filter((value) => typeof value === 'function' && 'request' in value)
  const keys = operations.map((operation) => JSON.stringify(Reflect.get(operation, 'key')()))
  /** @param {Function} operation */
  const getDocument = (operation) =>
    JSON.parse(Reflect.get(operation, 'descriptor').noBody[0]).query
  const declared = isSdl(input)
    ? checkGraphql(input, operations.map(getDocument))
    : countOperations(input)
  const counts = { declared, generated: new Set(keys).size }
  console.log(
    JSON.stringify({ ...counts, ...(await checkMocks(output)), warnings: warnings.length }),
  )
} catch (error) {
  console.error(error instanceof Error ? error.stack : error)
  process.exitCode = 1
}
