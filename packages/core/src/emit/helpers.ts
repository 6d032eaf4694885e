import type { ResolvedOptions } from '../config/options.ts'
import { camelCase, pascalCase, toLegalIdentifier } from '../ir/names/identifiers.ts'
import type { Api } from '../model/api.ts'
import type { EmitHelpers } from '../model/emitter.ts'
import { escapeComment, toDocComment, toJsonLiteral, toValueKey } from './text.ts'

const printImportType = (name: string): string => `import('./index.js').${name}`

/** Creates the `helpers` argument that every emitter receives. */
export const createEmitHelpers = (
  api: Api,
  { name, baseUrl = api.baseUrl }: ResolvedOptions,
): EmitHelpers => ({
  name,
  baseUrl,
  literal: (value) => toJsonLiteral(value),
  key: toValueKey,
  comment: (text) => toDocComment([text && escapeComment(text)]),
  camelCase: (text) => toLegalIdentifier(camelCase(text)),
  pascalCase: (text) => toLegalIdentifier(pascalCase(text)),
  typesOf: ({ names }) => ({
    input: printImportType(names.input),
    data: printImportType(names.data),
    error: printImportType(names.error),
  }),
})
