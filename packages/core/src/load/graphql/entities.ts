import type { GraphQLNamedType, GraphQLSchema } from 'graphql'
import type { GraphqlModule } from './library.ts'
import type { DefaultSelections, Field } from './selection.ts'

/** Matches the name of a mutation's result type that only wraps the changed objects. */
const WRAPPER_TYPE_NAME = /(Payload|Result|Response)$/

/**
 * Lists the names of the object types that a root field reads or changes. A mutation invalidates
 * the queries that share one of these types with it.
 */
export function listEntityTypes(
  field: Field,
  isMutation: boolean,
  schema: GraphQLSchema,
  gql: GraphqlModule,
  selections: DefaultSelections,
): string[] {
  const listConcreteTypes = (type: GraphQLNamedType): readonly GraphQLNamedType[] => {
    if (gql.isAbstractType(type)) return schema.getPossibleTypes(type)
    return gql.isObjectType(type) ? [selections.getConnectionNodeType(type) ?? type] : []
  }
  const unwrapPayload = (type: GraphQLNamedType): readonly GraphQLNamedType[] => {
    if (!gql.isObjectType(type) || !WRAPPER_TYPE_NAME.test(type.name)) {
      return listConcreteTypes(type)
    }
    return Object.values(type.getFields()).flatMap((inner) =>
      listConcreteTypes(gql.getNamedType(inner.type)),
    )
  }
  // A mutation such as `deletePet` may return only a boolean, so look for a type in its name too.
  const typeFromName = isMutation ? schema.getType(field.name.replace(/^[a-z]+/, '')) : undefined
  const types = [
    ...listConcreteTypes(gql.getNamedType(field.type)).flatMap(unwrapPayload),
    ...(typeFromName ? listConcreteTypes(typeFromName) : []),
  ]
  return [...new Set(types.map(({ name }) => name))].sort()
}
