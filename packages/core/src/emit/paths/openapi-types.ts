// Runs openapi-typescript, which lays out `paths`, `components` and `operations` over our types.
import { pathToFileURL } from 'node:url'
import type { OpenAPI3 } from 'openapi-typescript'
import type { DeclarationStatement } from 'typescript'
import type { Api } from '../../model/api.ts'
import { getOwn } from '../../utils/json.ts'
import { toDocComment } from '../text.ts'
import { buildPathsDocument, QUERYSTRING_PARAMETER, TYPE_KEYWORD } from './document.ts'
import { Placeholders } from './placeholders.ts'
import { groupByMethodAndPath } from './routes.ts'

/** The JSDoc of each type that we export. We drop `webhooks` and `$defs`, which the IR lacks. */
const TYPE_DOCS: Record<string, string> = {
  paths: toDocComment([
    "The API's operations by path and method, for clients such as openapi-fetch.",
    '@example\nconst client = createClient<paths>({ baseUrl })',
  ]),
  components: toDocComment([
    "The spec's components. Only `schemas` is filled in, with the types that responses use.",
    "@example\ntype Pet = components['schemas']['Pet']",
  ]),
  operations: toDocComment([
    "The API's operations by operationId, or by function name when the id is missing or not unique.",
    "@example\ntype GetPetParameters = operations['getPet']['parameters']",
  ]),
}

const QUERYSTRING_WRAPPER = new RegExp(`\\{\\s+${QUERYSTRING_PARAMETER}\\??: (\\w+);\\s+\\}`, 'g')

/** Turns `query: { querystring: T }` into `query: T`. */
const unwrapQuerystrings = (source: string): string => source.replace(QUERYSTRING_WRAPPER, '$1')

/** Adds the properties for nonstandard methods, such as `query`, to each path item. */
const insertExtraMethods = (source: string, extraMethods: Map<string, string[]>): string =>
  source.replace(/^ {4}"(\/\w+)": \{$/gm, (opening, pathKey: string) =>
    [opening, ...(extraMethods.get(pathKey) ?? [])].join('\n        '),
  )

/**
 * Replaces the types that openapi-typescript writes for empty collections. `keyof` must not accept
 * any string as a path or a schema, and an operation without responses must still have an object.
 */
const fixEmptyTypes = (source: string): string =>
  source
    .replace(/^export type (\w+) = Record<string, never>;$/gm, 'export interface $1 {\n}')
    .replace(/^( {4}schemas): never;$/m, '$1: {};')
    .replace(/^( {8}responses): never;$/gm, '$1: Record<string, never>;')

const addTypeDocs = (source: string): string =>
  source.replace(
    /^export interface (\w+)/gm,
    (start, name: string) => `\n${TYPE_DOCS[name]}\n${start}`,
  )

/** Prints the `paths`, `components` and `operations` types. Named types are in `namespace`. */
export async function printOpenapiTypes(api: Api, namespace: string): Promise<string> {
  // The package is imported on demand, because it loads the whole TypeScript compiler.
  const { default: openapiTS, astToString, oapiRef } = await import('openapi-typescript')

  const placeholders = new Placeholders()
  const { document, extraMethods } = buildPathsDocument(
    api,
    groupByMethodAndPath(api),
    placeholders,
    namespace,
  )
  const nodes = await openapiTS(document as OpenAPI3, {
    silent: true,
    // The document has no `$ref` to resolve, but the default throws if the folder's name has a `%`.
    cwd: pathToFileURL('/'),
    // The node must come from openapi-typescript, whose TypeScript version may differ from ours.
    transform: (schema) => oapiRef(`#/${getOwn(schema, TYPE_KEYWORD)}`),
  })
  const declarations = (nodes as DeclarationStatement[]).filter(({ name }) =>
    Object.hasOwn(TYPE_DOCS, name?.text ?? ''),
  )

  // These edits are safe to make on the text, since it holds nothing from the spec until `fill`.
  let source = astToString(declarations)
  source = unwrapQuerystrings(source)
  source = insertExtraMethods(source, extraMethods)
  source = fixEmptyTypes(source)
  source = addTypeDocs(source)
  return placeholders.fill(source)
}
