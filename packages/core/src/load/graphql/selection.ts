import type {
  GraphQLAbstractType,
  GraphQLField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
} from 'graphql'
import type { GraphqlModule } from './library.ts'

export type Field = GraphQLField<unknown, unknown>

/** How many levels of objects are selected. A connection and its edges do not count as levels. */
const DEFAULT_DEPTH = 2

/** A selection with more fields than this is reduced to one level. */
const MAX_FIELDS = 300

/** Builds the selection that is used for a type when the user's options do not set one. */
export class DefaultSelections {
  readonly #schema: GraphQLSchema
  readonly #gql: GraphqlModule
  readonly #cache = new Map<string, string>()

  constructor(schema: GraphQLSchema, gql: GraphqlModule) {
    this.#schema = schema
    this.#gql = gql
  }

  /**
   * Returns the selection with its braces, such as ` { id name }`, or an empty string for a scalar.
   */
  getSelection(type: GraphQLNamedType): string {
    const full = this.#selectType(type, DEFAULT_DEPTH)
    const fieldCount = full.match(/\w+/g)?.length ?? 0
    return fieldCount > MAX_FIELDS ? this.#selectType(type, 1) : full
  }

  /** Lists the scalar and enum fields that are not deprecated and require no argument. */
  listLeafFields(type: GraphQLObjectType): Field[] {
    return this.#listSelectableFields(type, 1)
  }

  /**
   * Returns the type of a Relay connection's items, or undefined when `type` is not a connection.
   */
  getConnectionNodeType(type: GraphQLNamedType): GraphQLNamedType | undefined {
    const { nodes, edges, pageInfo } = this.#gql.isObjectType(type)
      ? type.getFields()
      : ({} as Record<string, Field>)
    const edge = edges && this.#gql.getNamedType(edges.type)
    const node = nodes ?? (this.#gql.isObjectType(edge) ? edge.getFields().node : undefined)
    return pageInfo && node && this.#gql.getNamedType(node.type)
  }

  /**
   * Lists the fields to select by default. A nested connection is left out like a field with a
   * required argument, because it is unbounded without arguments.
   */
  #listSelectableFields(type: GraphQLObjectType, depth: number): Field[] {
    const { getNamedType, isLeafType, isRequiredArgument } = this.#gql
    return Object.values(type.getFields()).filter((field) => {
      const named = getNamedType(field.type)
      if (field.deprecationReason != null || field.args.some(isRequiredArgument)) return false
      return isLeafType(named) || (depth > 1 && !this.getConnectionNodeType(named))
    })
  }

  #selectType(type: GraphQLNamedType, depth: number): string {
    const { isAbstractType, isObjectType } = this.#gql
    const key = `${type.name} ${depth}`
    if (!this.#cache.has(key)) {
      let parts: string[] | undefined
      if (isAbstractType(type)) parts = this.#selectPossibleTypes(type, depth)
      else if (isObjectType(type)) parts = this.#selectObjectFields(type, depth)
      this.#cache.set(key, parts ? ` { ${parts.join(' ') || '__typename'} }` : '')
    }
    return this.#cache.get(key) as string
  }

  #selectField({ name, type }: Field, depth: number): string {
    return name + this.#selectType(this.#gql.getNamedType(type), depth)
  }

  #selectObjectFields(type: GraphQLObjectType, depth: number): string[] {
    const node = this.getConnectionNodeType(type)
    if (!node) {
      const fields = this.#listSelectableFields(type, depth)
      return fields.map((field) => this.#selectField(field, depth - 1))
    }
    const { nodes, edges, pageInfo } = type.getFields()
    const edge = edges && (this.#gql.getNamedType(edges.type) as GraphQLObjectType)
    const edgeFields = (edge ? this.listLeafFields(edge) : [])
      .map(({ name }) => name)
      .filter((name) => name !== 'node')
    const items = nodes
      ? this.#selectField(nodes, depth)
      : `edges { ${[...edgeFields, `node${this.#selectType(node, depth)}`].join(' ')} }`
    const connectionFields = this.listLeafFields(type).filter((field) => field !== nodes)
    return [
      ...connectionFields.map(({ name }) => name),
      this.#selectField(pageInfo as Field, 1),
      items,
    ]
  }

  /**
   * Selects each possible type of a union or interface in a fragment. GraphQL rejects fragments in
   * which one field name has two types, so the later fields get an alias.
   */
  #selectPossibleTypes(type: GraphQLAbstractType, depth: number): string[] {
    const typesByName = new Map<string, string>()
    const members = this.#schema
      .getPossibleTypes(type)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    const fragments: string[] = []
    for (const member of members) {
      const fields = this.#listSelectableFields(member, depth).map((field) => {
        const firstType = typesByName.get(field.name) ?? String(field.type)
        typesByName.set(field.name, firstType)
        const alias = firstType === String(field.type) ? '' : `${field.name}_${member.name}: `
        return alias + this.#selectField(field, depth - 1)
      })
      if (fields.length > 0) fragments.push(`... on ${member.name} { ${fields.join(' ')} }`)
    }
    return ['__typename', ...fragments]
  }
}
