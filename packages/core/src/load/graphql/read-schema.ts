import type { GraphQLSchema, IntrospectionQuery } from 'graphql'
import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError, getErrorMessage } from '../../diagnostics/error.ts'
import { toDisplayPath } from '../../diagnostics/format.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { tooDeep } from '../limits.ts'
import type { Source } from '../source.ts'
import { introspectionIn } from './detect.ts'
import type { Library } from './library.ts'

const BUILT_IN = ['String', 'Int', 'Float', 'Boolean', 'ID']

function fromSdl({ file, text }: Source, gql: Library): GraphQLSchema {
  const placeAt = createLocator(file, text)
  let document: ReturnType<Library['parse']>
  try {
    document = gql.parse(text)
  } catch (error) {
    if (!(error instanceof gql.GraphQLError)) throw tooDeep(file)
    throw createError(
      'syntax',
      error.message,
      'Fix the GraphQL here.',
      placeAt(error.positions?.[0] ?? 0),
    )
  }

  const defined = new Set([
    ...BUILT_IN,
    ...document.definitions.flatMap((node) => ('name' in node && node.name?.value) || []),
  ])
  gql.visit(document, {
    NamedType({ name: { value }, loc }) {
      if (defined.has(value)) return
      const fix = didYouMean(value, defined) ?? `Add \`scalar ${value}\`, or the type's definition.`
      throw createError('broken-ref', `There is no type ${value}.`, fix, placeAt(loc?.start ?? 0))
    },
  })
  // Real schemas use directives that only their server defines, and repeat fields.
  return gql.buildASTSchema(document, { assumeValid: true })
}

export function readSchema(source: Source, gql: Library): GraphQLSchema {
  if (source.isSdl) return fromSdl(source, gql)
  try {
    return gql.buildClientSchema(introspectionIn(source.value) as IntrospectionQuery, {
      assumeValid: true,
    })
  } catch (error) {
    const message = `${toDisplayPath(source.file)} is no whole introspection result: ${getErrorMessage(error).slice(0, 300)}`
    throw createError(
      'wrong-shape',
      message,
      "Save the result of graphql-js's `getIntrospectionQuery()`.",
    )
  }
}
