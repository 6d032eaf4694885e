import type { GraphQLSchema, IntrospectionQuery } from 'graphql'
import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError, getErrorMessage } from '../../diagnostics/error.ts'
import { toDisplayPath } from '../../diagnostics/format.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { createTooDeepError } from '../limits.ts'
import type { Source } from '../source.ts'
import { findIntrospection } from './detect.ts'
import type { GraphqlModule } from './library.ts'

const BUILT_IN_SCALARS = ['String', 'Int', 'Float', 'Boolean', 'ID']

function buildSchemaFromSdl({ file, text }: Source, gql: GraphqlModule): GraphQLSchema {
  const getLocation = createLocator(file, text)
  let document: ReturnType<GraphqlModule['parse']>
  try {
    document = gql.parse(text)
  } catch (error) {
    // Any other error from the parser is a stack overflow.
    if (!(error instanceof gql.GraphQLError)) throw createTooDeepError(file)
    throw createError(
      'syntax',
      error.message,
      'Fix the GraphQL syntax here.',
      getLocation(error.positions?.[0] ?? 0),
    )
  }

  const definedNames = new Set(BUILT_IN_SCALARS)
  for (const node of document.definitions) {
    if ('name' in node && node.name?.value) definedNames.add(node.name.value)
  }
  gql.visit(document, {
    NamedType({ name: { value }, loc }) {
      if (definedNames.has(value)) return
      const fix =
        didYouMean(value, definedNames) ?? `Add \`scalar ${value}\`, or the type's definition.`
      throw createError(
        'broken-ref',
        `There is no type ${value}.`,
        fix,
        getLocation(loc?.start ?? 0),
      )
    },
  })
  // Skip validation: real schemas repeat fields and use directives that only their server defines.
  return gql.buildASTSchema(document, { assumeValid: true })
}

/** Builds the GraphQL schema from SDL or from an introspection result. */
export function readGraphqlSchema(source: Source, gql: GraphqlModule): GraphQLSchema {
  if (source.isSdl) return buildSchemaFromSdl(source, gql)
  try {
    return gql.buildClientSchema(findIntrospection(source.value) as IntrospectionQuery, {
      assumeValid: true,
    })
  } catch (error) {
    const message = `${toDisplayPath(source.file)} is not a complete introspection result: ${getErrorMessage(error).slice(0, 300)}`
    throw createError(
      'wrong-shape',
      message,
      "Save the result of graphql-js's `getIntrospectionQuery()`.",
    )
  }
}
