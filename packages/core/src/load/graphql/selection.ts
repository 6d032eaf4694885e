import type {
  GraphQLAbstractType,
  GraphQLField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
} from 'graphql'
import type { Library } from './library.ts'

export type Field = GraphQLField<unknown, unknown>

/** Levels of objects whose scalars are selected. A connection and its edges count as none. */
const DEPTH = 2

/** A selection with more fields than this has one level less. */
const MAX_FIELDS = 300

/** What is selected of a type unless the options say otherwise. */
export class DefaultSelections {
  readonly #schema: GraphQLSchema
  readonly #gql: Library
  readonly #known = new Map<string, string>()

  constructor(schema: GraphQLSchema, gql: Library) {
    this.#schema = schema
    this.#gql = gql
  }

  /** With its braces, or empty for a scalar. */
  of(type: GraphQLNamedType): string {
    const full = this.#at(type, DEPTH)
    return (full.match(/\w+/g)?.length ?? 0) > MAX_FIELDS ? this.#at(type, 1) : full
  }

  /** The scalars and enums that can be had without an argument. */
  leavesOf(type: GraphQLObjectType): Field[] {
    return this.#fieldsOf(type, 1)
  }

  /** The type of a Relay connection's items, or undefined for any other type. */
  nodeOf(type: GraphQLNamedType): GraphQLNamedType | undefined {
    const { nodes, edges, pageInfo } = this.#gql.isObjectType(type)
      ? type.getFields()
      : ({} as Record<string, Field>)
    const edge = edges && this.#gql.getNamedType(edges.type)
    const node = nodes ?? (this.#gql.isObjectType(edge) ? edge.getFields().node : undefined)
    return pageInfo && node && this.#gql.getNamedType(node.type)
  }

  /** A connection inside another object has no bounds without arguments, so it counts as needing one. */
  #fieldsOf(type: GraphQLObjectType, depth: number): Field[] {
    const { getNamedType, isLeafType, isRequiredArgument } = this.#gql
    return Object.values(type.getFields()).filter((field) => {
      const named = getNamedType(field.type)
      if (field.deprecationReason != null || field.args.some(isRequiredArgument)) return false
      return isLeafType(named) || (depth > 1 && !this.nodeOf(named))
    })
  }

  #at(type: GraphQLNamedType, depth: number): string {
    const { isAbstractType, isObjectType } = this.#gql
    const key = `${type.name} ${depth}`
    if (!this.#known.has(key)) {
      const parts = isAbstractType(type)
        ? this.#members(type, depth)
        : isObjectType(type)
          ? this.#object(type, depth)
          : undefined
      this.#known.set(key, parts ? ` { ${parts.join(' ') || '__typename'} }` : '')
    }
    return this.#known.get(key) as string
  }

  #field({ name, type }: Field, depth: number): string {
    return name + this.#at(this.#gql.getNamedType(type), depth)
  }

  #object(type: GraphQLObjectType, depth: number): string[] {
    const node = this.nodeOf(type)
    if (!node) return this.#fieldsOf(type, depth).map((field) => this.#field(field, depth - 1))
    const { nodes, edges, pageInfo } = type.getFields()
    const edge = edges && (this.#gql.getNamedType(edges.type) as GraphQLObjectType)
    const beside = (edge ? this.leavesOf(edge) : [])
      .map(({ name }) => name)
      .filter((name) => name !== 'node')
    const items = nodes
      ? this.#field(nodes, depth)
      : `edges { ${[...beside, `node${this.#at(node, depth)}`].join(' ')} }`
    const counts = this.leavesOf(type).filter((field) => field !== nodes)
    return [...counts.map(({ name }) => name), this.#field(pageInfo as Field, 1), items]
  }

  /** GraphQL refuses fragments that give one name two types, so the later ones get an alias. */
  #members(type: GraphQLAbstractType, depth: number): string[] {
    const typesByName = new Map<string, string>()
    const members = this.#schema
      .getPossibleTypes(type)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    const fragments = members.flatMap((member) => {
      const fields = this.#fieldsOf(member, depth).map((field) => {
        const first = typesByName.get(field.name) ?? String(field.type)
        typesByName.set(field.name, first)
        const alias = first === String(field.type) ? '' : `${field.name}_${member.name}: `
        return alias + this.#field(field, depth - 1)
      })
      return fields.length > 0 ? `... on ${member.name} { ${fields.join(' ')} }` : []
    })
    return ['__typename', ...fragments]
  }
}
