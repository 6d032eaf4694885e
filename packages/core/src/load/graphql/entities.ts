import type { GraphQLNamedType, GraphQLSchema } from 'graphql'
import type { Library } from './library.ts'
import type { DefaultSelections, Field } from './selection.ts'

/** A mutation's reply that only carries what was changed. */
const WRAPPER = /(Payload|Result|Response)$/

/** The object types that a root field is about, by which mutations find the queries to refresh. */
export function entitiesOf(
  field: Field,
  isMutation: boolean,
  schema: GraphQLSchema,
  gql: Library,
  selections: DefaultSelections,
): string[] {
  const concrete = (type: GraphQLNamedType): readonly GraphQLNamedType[] =>
    gql.isAbstractType(type)
      ? schema.getPossibleTypes(type)
      : gql.isObjectType(type)
        ? [selections.nodeOf(type) ?? type]
        : []
  const carried = (type: GraphQLNamedType): readonly GraphQLNamedType[] =>
    gql.isObjectType(type) && WRAPPER.test(type.name)
      ? Object.values(type.getFields()).flatMap((inner) => concrete(gql.getNamedType(inner.type)))
      : concrete(type)
  // `deletePet` may give no more than a flag.
  const named = isMutation ? schema.getType(field.name.replace(/^[a-z]+/, '')) : undefined
  const types = [
    ...concrete(gql.getNamedType(field.type)).flatMap(carried),
    ...(named ? concrete(named) : []),
  ]
  return [...new Set(types.map(({ name }) => name))].sort()
}
