import type { FieldNode, GraphQLSchema, OperationDefinitionNode } from 'graphql'
import type { ResolvedOptions } from '../../config/options.ts'
import { createError, getErrorMessage } from '../../diagnostics/error.ts'
import type { GraphqlCall } from '../../model/api.ts'
import type { JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { entitiesOf } from './entities.ts'
import { type Library, loadLibrary } from './library.ts'
import { readSchema } from './read-schema.ts'
import { JsonSchemas } from './schemas.ts'
import { DefaultSelections, type Field } from './selection.ts'

const KINDS = ['query', 'mutation', 'subscription'] as const

export interface Translation {
  document: JsonObject
  /** By the path that stands for each in the document. */
  calls: Map<string, GraphqlCall>
}

/** Gives the selection that the options have for an operation, with the option's name. */
export type SelectionOf = (
  operationId: string,
  path: string,
) => [text: string, option: string] | undefined

/** A variable for an argument that has a default may be left out, so it is declared as nullable. */
function documentFor(
  kind: string,
  operationName: string,
  { name, args }: Field,
  selection: string,
): string {
  const list = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '')
  const variables = args.map(
    (arg) =>
      `$${arg.name}: ${arg.defaultValue === undefined ? arg.type : String(arg.type).replace(/!$/, '')}`,
  )
  return `${kind} ${operationName}${list(variables)} { ${name}${list(args.map((arg) => `${arg.name}: $${arg.name}`))}${selection} }`
}

function refuseInvalid(
  document: string,
  option: string,
  schema: GraphQLSchema,
  gql: Library,
): void {
  let problem: string | undefined
  try {
    problem = gql.validate(schema, gql.parse(document))[0]?.message
  } catch (error) {
    problem = getErrorMessage(error)
  }
  if (problem)
    throw createError(
      'bad-option',
      `The option \`${option}\` is not valid: ${problem}`,
      "Write a selection such as '{ id name }'.",
    )
}

/** Makes an OpenAPI document of a GraphQL schema, with a POST for each root field. */
export function translate(
  source: Source,
  { root }: ResolvedOptions,
  selectionOf: SelectionOf,
): Translation {
  const gql = loadLibrary(root)
  const schema = readSchema(source, gql)
  const selections = new DefaultSelections(schema, gql)
  const schemas = new JsonSchemas(schema, gql, selections)
  const calls: Translation['calls'] = new Map()
  const taken = new Set<string>()

  function pathFor(kind: GraphqlCall['kind'], field: Field): [string, JsonObject] {
    const { name, args, type, description, deprecationReason } = field
    const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)
    const operationId = taken.has(name) ? name + capitalized(kind) : name
    const [path, operationName] = [`/${kind}/${name}`, capitalized(operationId)]
    taken.add(name)

    const [given, option] = selectionOf(operationId, path) ?? []
    // The line end keeps a comment in it from hiding what follows.
    const custom =
      given === undefined
        ? undefined
        : given.trim().startsWith('{')
          ? ` ${given}\n`
          : ` { ${given}\n}`
    const text = documentFor(
      kind,
      operationName,
      field,
      custom ?? selections.of(gql.getNamedType(type)),
    )
    if (option) refuseInvalid(text, option, schema, gql)
    const [definition] = gql.parse(text, { noLocation: true })
      .definitions as OperationDefinitionNode[]
    const selected = (definition?.selectionSet.selections[0] as FieldNode | undefined)?.selectionSet
    const entities = entitiesOf(field, kind === 'mutation', schema, gql, selections)
    calls.set(path, {
      kind,
      field: name,
      operationName,
      document: gql.stripIgnoredCharacters(text),
      entities,
    })

    const result = schemas.of(type, selected ? [selected] : [])
    // As events, the items would be taken for the wire's own. The IR makes it SSE again.
    const content =
      kind === 'subscription'
        ? { 'application/jsonl': { itemSchema: result } }
        : { 'application/json': { schema: result } }
    const requestBody = {
      required: args.some(gql.isRequiredArgument),
      content: { 'application/json': { schema: schemas.inputs(args) } },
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
    Object.values(rootTypes[kind]?.getFields() ?? {}).map((field) => pathFor(kind, field)),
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
    components: { schemas: schemas.named() },
  }
  return { document, calls }
}
