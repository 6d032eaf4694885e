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
import type { GraphqlModule } from './library.ts'
import type { DefaultSelections, Field } from './selection.ts'

const STRING = { type: 'string' }

const BUILT_IN_SCALARS = new Map<string, JsonObject>([
  ['String', STRING],
  ['ID', STRING],
  ['Int', { type: 'integer' }],
  ['Float', { type: 'number' }],
  ['Boolean', { type: 'boolean' }],
])

/**
 * A GraphQL schema does not describe its custom scalars, but these names mean a string everywhere.
 */
const WELL_KNOWN_SCALARS: [pattern: RegExp, format?: string][] = [
  [/DateTime$/, 'date-time'],
  [/^Date$/, 'date'],
  [/^(URI|URL)$/, 'uri'],
  [/^(UUID|GUID)$/, 'uuid'],
  [/^Email(Address)?$/, 'email'],
  [/^(HTML|Markdown|Cursor)$|String$/],
]

const createSchemaRef = ({ name }: GraphQLNamedType): JsonObject => ({
  $ref: `#/components/schemas/${name}`,
})

const getAnnotations = ({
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

const createObjectSchema = (properties: Property[]): JsonObject => ({
  type: 'object',
  properties: Object.fromEntries(properties.map(([name, schema]) => [name, schema])),
  required: properties.filter(([, , isRequired]) => isRequired).map(([name]) => name),
})

/** The field nodes that produce one key of a result. */
interface SelectedField {
  nodes: FieldNode[]
  /** Whether at least one of them is selected without `@skip` or `@include`. */
  isUnconditional: boolean
}

/** Converts GraphQL types to JSON Schemas. */
export class SchemaConverter {
  readonly #schema: GraphQLSchema
  readonly #gql: GraphqlModule
  readonly #selections: DefaultSelections

  constructor(schema: GraphQLSchema, gql: GraphqlModule, selections: DefaultSelections) {
    this.#schema = schema
    this.#gql = gql
    this.#selections = selections
  }

  /**
   * Returns the schemas for `components.schemas`. The schema of an object type has only its scalar
   * and enum fields, because that is what the innermost level of a selection usually contains.
   */
  convertNamedTypes(): JsonObject {
    const roots: unknown[] = [
      this.#schema.getQueryType(),
      this.#schema.getMutationType(),
      this.#schema.getSubscriptionType(),
    ]
    const types = Object.values(this.#schema.getTypeMap()).filter(
      (type) =>
        !type.name.startsWith('__') && !BUILT_IN_SCALARS.has(type.name) && !roots.includes(type),
    )
    const entries: [string, JsonObject][] = []
    for (const type of types) {
      const schema = this.#convertDefinition(type)
      if (schema) entries.push([type.name, { ...schema, ...getAnnotations(type) }])
    }
    return Object.fromEntries(entries)
  }

  /** Converts arguments, or the fields of an input type, to an object schema. */
  convertInputs(fields: readonly (GraphQLArgument | GraphQLInputField)[]): JsonObject {
    const isRequired = ({ type, defaultValue }: (typeof fields)[number]) =>
      this.#gql.isNonNullType(type) && defaultValue === undefined
    return createObjectSchema(
      fields.map((field) => [
        field.name,
        { ...this.convertType(field.type, []), ...getAnnotations(field) },
        isRequired(field),
      ]),
    )
  }

  /**
   * Converts a type to a schema with exactly the selected fields. There are several selection sets
   * when a field is selected more than once.
   */
  convertType(type: GraphQLType, selections: SelectionSetNode[]): JsonObject {
    const inner = this.#gql.getNullableType(type)
    const schema = this.#convertNonNull(inner, selections)
    const isNullable = inner === type
    return isNullable ? { anyOf: [schema, { type: 'null' }] } : { ...schema }
  }

  #convertNonNull(type: GraphQLType, selections: SelectionSetNode[]): JsonObject {
    if (this.#gql.isListType(type)) {
      return { type: 'array', items: this.convertType(type.ofType, selections) }
    }
    if (this.#gql.isCompositeType(type)) return this.#convertComposite(type, selections)
    const namedType = type as GraphQLNamedType
    return BUILT_IN_SCALARS.get(namedType.name) ?? createSchemaRef(namedType)
  }

  #convertDefinition(type: GraphQLNamedType): JsonObject | undefined {
    const gql = this.#gql
    if (gql.isEnumType(type)) return { ...STRING, enum: type.getValues().map(({ name }) => name) }
    if (gql.isInputObjectType(type)) return this.convertInputs(Object.values(type.getFields()))
    if (gql.isScalarType(type)) {
      const match = WELL_KNOWN_SCALARS.find(([pattern]) => pattern.test(type.name))
      if (!match) return {}
      const [, format] = match
      return { ...STRING, ...(format && { format }) }
    }
    const leaves = gql.isObjectType(type) ? this.#selections.listLeafFields(type) : []
    if (leaves.length === 0) return undefined
    return createObjectSchema(
      leaves.map((field) => [
        field.name,
        { ...this.convertType(field.type, []), ...getAnnotations(field) },
        true,
      ]),
    )
  }

  /**
   * Collects the fields that are selected on `type` by result key, including those in fragments.
   */
  #collectFields(
    type: GraphQLObjectType,
    selectionSets: readonly SelectionSetNode[],
    isUnconditional = true,
    found = new Map<string, SelectedField>(),
  ): Map<string, SelectedField> {
    for (const node of selectionSets.flatMap(({ selections }) => selections)) {
      const isNodeUnconditional =
        isUnconditional && !node.directives?.some(({ name }) => /^(skip|include)$/.test(name.value))
      if (node.kind === this.#gql.Kind.FIELD) {
        const { value: key } = node.alias ?? node.name
        const existing = found.get(key)
        found.set(key, {
          nodes: [...(existing?.nodes ?? []), node],
          isUnconditional: isNodeUnconditional || !!existing?.isUnconditional,
        })
      } else if (node.kind === this.#gql.Kind.INLINE_FRAGMENT) {
        const condition = this.#schema.getType(node.typeCondition?.name.value ?? type.name)
        const applies =
          condition === type ||
          (this.#gql.isAbstractType(condition) && this.#schema.isSubType(condition, type))
        if (applies) this.#collectFields(type, [node.selectionSet], isNodeUnconditional, found)
      }
    }
    return found
  }

  #convertObject(type: GraphQLObjectType, selectionSets: SelectionSetNode[]): JsonObject {
    const selected = this.#collectFields(type, selectionSets)
    const isSelectedAsIs = (name: string) =>
      selected.get(name)?.isUnconditional && selected.get(name)?.nodes[0]?.name.value === name
    const leaves = this.#selections.listLeafFields(type)
    const hasNamedSchema = leaves.length > 0 && type !== this.#schema.getQueryType()
    if (
      hasNamedSchema &&
      leaves.length === selected.size &&
      leaves.every(({ name }) => isSelectedAsIs(name))
    ) {
      return createSchemaRef(type)
    }

    return createObjectSchema(
      [...selected].map(([key, { nodes, isUnconditional }]) => {
        const fieldName = nodes[0]?.name.value ?? ''
        const field: Field | undefined = type.getFields()[fieldName]
        if (!field) {
          return [key, fieldName === '__typename' ? { const: type.name } : {}, isUnconditional]
        }
        const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? [])
        return [
          key,
          { ...this.convertType(field.type, inner), ...getAnnotations(field) },
          isUnconditional,
        ]
      }),
    )
  }

  #convertComposite(type: GraphQLCompositeType, selectionSets: SelectionSetNode[]): JsonObject {
    if (this.#gql.isObjectType(type)) return this.#convertObject(type, selectionSets)
    const members = this.#schema
      .getPossibleTypes(type)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((member) => this.#convertObject(member, selectionSets))
    const distinct = [
      ...new Map(members.map((member) => [JSON.stringify(member), member])).values(),
    ]
    return distinct.length > 0 ? { anyOf: distinct } : createObjectSchema([])
  }
}
