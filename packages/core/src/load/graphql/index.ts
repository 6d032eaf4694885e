import type { FieldNode, GraphQLSchema, OperationDefinitionNode } from 'graphql'
import type { ResolvedOptions } from '../../config/options.ts'
import { createError, getErrorMessage } from '../../diagnostics/error.ts'
import type { GraphqlCall } from '../../model/api.ts'
import type { JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { listEntityTypes } from './entities.ts'
import { type GraphqlModule, loadGraphqlModule } from './library.ts'
import { readGraphqlSchema } from './read-schema.ts'
import { SchemaConverter } from './schema-converter.ts'
import { DefaultSelections, type Field } from './selection.ts'

const KINDS = ['query', 'mutation', 'subscription'] as const

/** A GraphQL schema expressed as an OpenAPI document. */
export interface Translation {
  document: JsonObject
  /** The GraphQL call for each path in the document. */
  calls: Map<string, GraphqlCall>
}

/**
 * Returns the selection that the user's options set for an operation, with the name of that option.
 */
export type SelectionLookup = (
  operationId: string,
  path: string,
) => [selection: string, optionName: string] | undefined

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

const formatArguments = (items: string[]): string =>
  items.length > 0 ? `(${items.join(', ')})` : ''

/** Builds the document for a root field: `query Pet($id: ID!) { pet(id: $id) { name } }`. */
function buildOperationDocument(
  kind: string,
  operationName: string,
  { name, args }: Field,
  selection: string,
): string {
  const variables = args.map((arg) => {
    // An argument with a default value may be omitted, so its variable is declared as nullable.
    const type = arg.defaultValue === undefined ? arg.type : String(arg.type).replace(/!$/, '')
    return `$${arg.name}: ${type}`
  })
  const fieldArguments = args.map((arg) => `${arg.name}: $${arg.name}`)
  const field = `${name}${formatArguments(fieldArguments)}${selection}`
  return `${kind} ${operationName}${formatArguments(variables)} { ${field} }`
}

/**
 * Adds braces to a user's selection if it has none. The newline keeps a trailing `#` comment from
 * hiding the rest of the document.
 */
const formatCustomSelection = (selection: string): string =>
  selection.trim().startsWith('{') ? ` ${selection}\n` : ` { ${selection}\n}`

function assertValidSelection(
  document: string,
  option: string,
  schema: GraphQLSchema,
  gql: GraphqlModule,
): void {
  let problem: string | undefined
  try {
    problem = gql.validate(schema, gql.parse(document))[0]?.message
  } catch (error) {
    problem = getErrorMessage(error)
  }
  if (problem) {
    throw createError(
      'bad-option',
      `The option \`${option}\` is not valid: ${problem}`,
      "Write a selection such as '{ id name }'.",
    )
  }
}

/**
 * Translates a GraphQL schema to an OpenAPI document with one POST operation for each root field.
 */
export function translateGraphql(
  source: Source,
  { root }: ResolvedOptions,
  findSelection: SelectionLookup,
): Translation {
  const gql = loadGraphqlModule(root)
  const schema = readGraphqlSchema(source, gql)
  const selections = new DefaultSelections(schema, gql)
  const schemas = new SchemaConverter(schema, gql, selections)
  const calls: Translation['calls'] = new Map()
  const usedNames = new Set<string>()

  function buildPathEntry(kind: GraphqlCall['kind'], field: Field): [string, JsonObject] {
    const { name, args, type, description, deprecationReason } = field
    const operationId = usedNames.has(name) ? name + capitalize(kind) : name
    const operationName = capitalize(operationId)
    const path = `/${kind}/${name}`
    usedNames.add(name)

    const [customSelection, option] = findSelection(operationId, path) ?? []
    const selection =
      customSelection === undefined
        ? selections.getSelection(gql.getNamedType(type))
        : formatCustomSelection(customSelection)
    const text = buildOperationDocument(kind, operationName, field, selection)
    if (option) assertValidSelection(text, option, schema, gql)
    const [definition] = gql.parse(text, { noLocation: true })
      .definitions as OperationDefinitionNode[]
    const selectionSet = (definition?.selectionSet.selections[0] as FieldNode | undefined)
      ?.selectionSet
    const entities = listEntityTypes(field, kind === 'mutation', schema, gql, selections)
    calls.set(path, {
      kind,
      field: name,
      operationName,
      document: gql.stripIgnoredCharacters(text),
      entities,
    })

    const result = schemas.convertType(type, selectionSet ? [selectionSet] : [])
    // With `text/event-stream`, `itemSchema` would describe the SSE event rather than its data. So
    // a subscription is declared as JSON Lines here, and the IR changes it back to SSE.
    const content =
      kind === 'subscription'
        ? { 'application/jsonl': { itemSchema: result } }
        : { 'application/json': { schema: result } }
    const requestBody = {
      required: args.some(gql.isRequiredArgument),
      content: { 'application/json': { schema: schemas.convertInputs(args) } },
    }
    const post = {
      operationId,
      tags: [kind],
      ...(description && { description }),
      deprecated: deprecationReason != null,
      ...(args.length > 0 && { requestBody }),
      responses: { 200: { description: '', content } },
    }
    return [path, { post }]
  }

  const rootTypes = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  }
  const paths = KINDS.flatMap((kind) =>
    Object.values(rootTypes[kind]?.getFields() ?? {}).map((field) => buildPathEntry(kind, field)),
  )
  const document = {
    openapi: '3.2.0',
    info: {
      title: 'GraphQL API',
      version: '1',
      ...(schema.description && { description: schema.description }),
    },
    servers: [{ url: '/graphql' }],
    paths: Object.fromEntries(paths),
    components: { schemas: schemas.convertNamedTypes() },
  }
  return { document, calls }
}
