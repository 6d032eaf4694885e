import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** @typedef {{ path: PropertyKey[], message: string }} Issue */
/** @typedef {{ safeParse(value: unknown): { error?: { issues: Issue[] } } }} Parser */

/**
 * Imports a module's exports for named schemas, keyed by the schema's type name.
 * @type {<Value>(output: string, module: string) => Promise<Map<string, Value>>}
 */
async function importByTypeName(output, module) {
  const values = await import(pathToFileURL(join(output, `${module}.js`)).href)
  const declarations = readFileSync(join(output, `${module}.d.ts`), 'utf8')
  const found = [...declarations.matchAll(/^export declare const (\S+): \w+<\$\.(\S+)>$/gm)]
  return new Map(found.map(([, name = '', type = '']) => [type, values[name]]))
}

/** @type {(mock: () => unknown, schema: Parser | undefined) => string | undefined} */
function findMockError(mock, schema) {
  if (!schema) return 'It has no Zod schema.'
  try {
    const [issue] = schema.safeParse(mock()).error?.issues ?? []
    return issue && `${issue.path.join('.')}: ${issue.message}`
  } catch (error) {
    return String(error)
  }
}

/**
 * Validates the mock of each named schema against its Zod schema.
 * @param {string} output
 */
export async function checkMocks(output) {
  await import(pathToFileURL(join(output, 'msw.js')).href)
  /** @type {Map<string, Parser>} */
  const schemas = await importByTypeName(output, 'zod')
  /** @type {Map<string, () => unknown>} */
  const mocks = await importByTypeName(output, 'mocks')
  const invalid = [...mocks].flatMap(([type, mock]) => {
    const failure = findMockError(mock, schemas.get(type))
    return failure ? `${type}: ${failure}` : []
  })
  return { mocks: mocks.size, invalid }
}
