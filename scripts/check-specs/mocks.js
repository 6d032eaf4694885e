import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** @typedef {{ path: PropertyKey[], message: string }} Issue */
/** @typedef {{ safeParse(value: unknown): { error?: { issues: Issue[] } } }} Parser */

/**
 * A module's exports for named schemas, by the name of the schema's type.
 * @type {<Value>(output: string, module: string) => Promise<Map<string, Value>>}
 */
async function exportsByType(output, module) {
  const values = await import(pathToFileURL(join(output, `${module}.js`)).href)
  const declarations = readFileSync(join(output, `${module}.d.ts`), 'utf8')
  const found = [...declarations.matchAll(/^export declare const (\S+): \w+<\$\.(\S+)>$/gm)]
  return new Map(found.map(([, name = '', type = '']) => [type, values[name]]))
}

/** @type {(mock: () => unknown, schema: Parser | undefined) => string | undefined} */
function faultOf(mock, schema) {
  if (!schema) return 'It has no Zod schema.'
  try {
    const [issue] = schema.safeParse(mock()).error?.issues ?? []
    return issue && `${issue.path.join('.')}: ${issue.message}`
  } catch (error) {
    return String(error)
  }
}

/**
 * Puts the mock of each named schema through its own Zod schema.
 * @param {string} output
 */
export async function checkMocks(output) {
  await import(pathToFileURL(join(output, 'msw.js')).href)
  /** @type {Map<string, Parser>} */
  const schemas = await exportsByType(output, 'zod')
  /** @type {Map<string, () => unknown>} */
  const mocks = await exportsByType(output, 'mocks')
  const invalid = [...mocks].flatMap(([type, mock]) => {
    const fault = faultOf(mock, schemas.get(type))
    return fault ? `${type}: ${fault}` : []
  })
  return { mocks: mocks.size, invalid }
}
