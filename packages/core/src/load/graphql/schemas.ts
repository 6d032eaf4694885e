import type {
  FieldNode,
  GraphQLArgument,
  GraphQLCompositeType,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLType,
  SelectionSetNode,
} from 'graphql'
import type { JsonObject } from '../../utils/json.ts'
import type { Library } from './library.ts'
import type { DefaultSelections, Field } from './selection.ts'

const STRING = { type: 'string' }

const BUILT_IN = new Map<string, JsonObject>([
  ['String', STRING],
  ['ID', STRING],
  ['Int', { type: 'integer' }],
  ['Float', { type: 'number' }],
  ['Boolean', { type: 'boolean' }],
])

/** A schema does not say what a scalar of its own is. These names are the same everywhere. */
const USUAL_SCALARS: [name: RegExp, format?: string][] = [
  [/DateTime$/, 'date-time'],
  [/^Date$/, 'date'],
  [/^(URI|URL)$/, 'uri'],
  [/^(UUID|GUID)$/, 'uuid'],
  [/^Email(Address)?$/, 'email'],
  [/^(HTML|Markdown|Cursor)$|String$/],
]

const refTo = ({ name }: GraphQLNamedType): JsonObject => ({ $ref: `#/components/schemas/${name}` })

const notesOf = ({
  description,
  deprecationReason,
}: {
  description?: string | null
  deprecationReason?: string | null
}): JsonObject => ({
  ...(description && { description }),
  ...(deprecationReason != null && { deprecated: true }),
})

type Property = [name: string, schema: JsonObject, isRequired: boolean]

const objectOf = (properties: Property[]): JsonObject => ({
  type: 'object',
  properties: Object.fromEntries(properties.map(([name, schema]) => [name, schema])),
  required: properties.filter(([, , isRequired]) => isRequired).map(([name]) => name),
})

/** The nodes that fill one key of a result, and whether any is there without `@skip` or `@include`. */
interface Selected {
  nodes: FieldNode[]
  isSure: boolean
}

/** GraphQL's types as JSON Schemas. */
export class JsonSchemas {
  readonly #schema: GraphQLSchema
  readonly #gql: Library
  readonly #selections: DefaultSelections

  constructor(schema: GraphQLSchema, gql: Library, selections: DefaultSelections) {
    this.#schema = schema
    this.#gql = gql
    this.#selections = selections
  }

  /** An object type is named for its scalars, which is how a selection most often ends. */
  named(): JsonObject {
    const roots: unknown[] = [
      this.#schema.getQueryType(),
      this.#schema.getMutationType(),
      this.#schema.getSubscriptionType(),
    ]
    const types = Object.values(this.#schema.getTypeMap()).filter(
      (type) => !type.name.startsWith('__') && !BUILT_IN.has(type.name) && !roots.includes(type),
    )
    return Object.fromEntries(
      types.flatMap((type) => {
        const schema = this.#definitionOf(type)
        return schema ? [[type.name, { ...schema, ...notesOf(type) }]] : []
      }),
    )
  }

  inputs(fields: readonly (GraphQLArgument | GraphQLInputField)[]): JsonObject {
    const isRequired = ({ type, defaultValue }: (typeof fields)[number]) =>
      this.#gql.isNonNullType(type) && defaultValue === undefined
    return objectOf(
      fields.map((field) => [
        field.name,
        { ...this.of(field.type, []), ...notesOf(field) },
        isRequired(field),
      ]),
    )
  }

  /** Exactly what the selections give. They are several where a field is asked for twice. */
  of(type: GraphQLType, selections: SelectionSetNode[]): JsonObject {
    const inner = this.#gql.getNullableType(type)
    const schema = this.#gql.isListType(inner)
      ? { type: 'array', items: this.of(inner.ofType, selections) }
      : this.#gql.isCompositeType(inner)
        ? this.#composite(inner, selections)
        : (BUILT_IN.get((inner as GraphQLNamedType).name) ?? refTo(inner as GraphQLNamedType))
    return inner === type ? { anyOf: [schema, { type: 'null' }] } : { ...schema }
  }

  #definitionOf(type: GraphQLNamedType): JsonObject | undefined {
    const gql = this.#gql
    if (gql.isEnumType(type)) return { ...STRING, enum: type.getValues().map(({ name }) => name) }
    if (gql.isInputObjectType(type)) return this.inputs(Object.values(type.getFields()))
    if (gql.isScalarType(type)) {
      const usual = USUAL_SCALARS.find(([name]) => name.test(type.name))
      return usual ? { ...STRING, ...(usual[1] && { format: usual[1] }) } : {}
    }
    const leaves = gql.isObjectType(type) ? this.#selections.leavesOf(type) : []
    if (leaves.length === 0) return undefined
    return objectOf(
      leaves.map((field) => [field.name, { ...this.of(field.type, []), ...notesOf(field) }, true]),
    )
  }

  #collect(
    type: GraphQLObjectType,
    sets: readonly SelectionSetNode[],
    isSure = true,
    found = new Map<string, Selected>(),
  ): Map<string, Selected> {
    for (const node of sets.flatMap(({ selections }) => selections)) {
      const isAlways =
        isSure && !node.directives?.some(({ name }) => /^(skip|include)$/.test(name.value))
      if (node.kind === this.#gql.Kind.FIELD) {
        const { value: key } = node.alias ?? node.name
        const known = found.get(key)
        found.set(key, {
          nodes: [...(known?.nodes ?? []), node],
          isSure: isAlways || !!known?.isSure,
        })
      } else if (node.kind === this.#gql.Kind.INLINE_FRAGMENT) {
        const condition = this.#schema.getType(node.typeCondition?.name.value ?? type.name)
        const applies =
          condition === type ||
          (this.#gql.isAbstractType(condition) && this.#schema.isSubType(condition, type))
        if (applies) this.#collect(type, [node.selectionSet], isAlways, found)
      }
    }
    return found
  }

  #object(type: GraphQLObjectType, sets: SelectionSetNode[]): JsonObject {
    const selected = this.#collect(type, sets)
    const isPlain = (name: string) =>
      selected.get(name)?.isSure && selected.get(name)?.nodes[0]?.name.value === name
    const leaves = this.#selections.leavesOf(type)
    const isNamed = leaves.length > 0 && type !== this.#schema.getQueryType()
    if (isNamed && leaves.length === selected.size && leaves.every(({ name }) => isPlain(name)))
      return refTo(type)

    return objectOf(
      [...selected].map(([key, { nodes, isSure }]) => {
        const field: Field | undefined = type.getFields()[nodes[0]?.name.value ?? '']
        if (!field)
          return [key, nodes[0]?.name.value === '__typename' ? { const: type.name } : {}, isSure]
        const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? [])
        return [key, { ...this.of(field.type, inner), ...notesOf(field) }, isSure]
      }),
    )
  }

  #composite(type: GraphQLCompositeType, sets: SelectionSetNode[]): JsonObject {
    if (this.#gql.isObjectType(type)) return this.#object(type, sets)
    const members = this.#schema
      .getPossibleTypes(type)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((member) => this.#object(member, sets))
    const distinct = [
      ...new Map(members.map((member) => [JSON.stringify(member), member])).values(),
    ]
    return distinct.length > 0 ? { anyOf: distinct } : objectOf([])
  }
}
