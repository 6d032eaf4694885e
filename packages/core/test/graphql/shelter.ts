import { buildSchema, graphql, parse } from 'graphql'
import { createHandler } from 'graphql-sse/lib/use/fetch'
import type { Options } from '../../src/config/options.ts'
import { makeProject } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'

export const SDL = `
scalar DateTime
scalar Money
enum Species { DOG CAT }
interface Node { id: ID! }
"A pet. */ It may hold anything."
type Pet implements Node {
  id: ID!
  name: String!
  species: Species
  born: DateTime
  price: Money
  age: Int @deprecated
  owner: Owner
  photo(size: Int!): String
  friends(first: Int! = 2): [Pet!]!
  litter(after: String): PetConnection
}
type Owner implements Node { id: ID!, name: Int, pets: [Pet!]! }
union Found = Pet | Owner
type PageInfo { hasNextPage: Boolean!, endCursor: String }
type PetEdge { cursor: String!, node: Pet! }
type PetConnection { totalCount: Int!, pageInfo: PageInfo!, edges: [PetEdge!]! }
input NewPet { name: String!, species: Species! = DOG, parent: NewPet }
type AddPetPayload { pet: Pet! }
type Query {
  pet(id: ID!): Pet
  pets(first: Int! = 2, after: String): PetConnection!
  owners: [Owner!]!
  search(text: String): [Found!]!
  node(id: ID!): Node
  count: Int!
}
type Mutation { addPet(input: NewPet!): AddPetPayload!, deletePet(id: ID!): Boolean!, count: Int! }
type Subscription { petAdded: Pet!, notes: String }
`

export const schema = buildSchema(SDL)

export const generateGraphql = (
  options: Options = {},
  files: Record<string, string | object> = { 'schema.graphql': SDL },
) => generateIn(makeProject(files), { input: Object.keys(files)[0], ...options })

/** Starts a GraphQL server on loopback with five pets. Resolving the second pet's owner fails. */
export async function serveGraphql(options: Options = {}) {
  const owner = { __typename: 'Owner', id: 'o', name: 7, pets: [] }
  const createPet = (name: string, index: number) => ({
    __typename: 'Pet',
    id: String(index + 1),
    name,
    friends: [],
    owner: () => (index === 1 ? Promise.reject(new Error('No owner')) : owner),
  })
  const pets = ['Rex', 'Miso', 'Clover', 'Olive', 'Pepper'].map(createPet)
  const rootValue = {
    pet: ({ id }: { id: string }) => pets[Number(id) - 1],
    pets({ first, after = '0' }: { first: number; after?: string }) {
      const end = Number(after) + first
      const edges = pets
        .slice(Number(after), end)
        .map((pet) => ({ cursor: pet.id, node: { ...pet, owner } }))
      return {
        totalCount: pets.length,
        edges,
        pageInfo: { hasNextPage: end < pets.length, endCursor: String(end) },
      }
    },
    search: () => [pets[0], owner],
    count: () => pets.length,
    addPet: ({ input }: { input: { name: string } }) => ({
      pet: pets[pets.push(createPet(input.name, pets.length)) - 1],
    }),
    async *petAdded() {
      for (const pet of pets.slice(0, 2)) yield { petAdded: pet }
    },
    async *notes() {
      yield* [{ notes: 'one' }, { notes: null }]
    },
  }

  const subscriptions = createHandler({
    schema,
    onSubscribe: (_, { query }) => ({ schema, rootValue, document: parse(query as string) }),
  })
  const server = await startServer(async ({ headers, body }, response) => {
    if (headers.accept !== 'text/event-stream') {
      const { query: source, variables: variableValues, operationName } = JSON.parse(body)
      const result = await graphql({ schema, rootValue, source, variableValues, operationName })
      return sendJson(response, result)
    }
    const streamed = await subscriptions(
      new Request(server.url, { method: 'POST', body, headers: headers as HeadersInit }),
    )
    response
      .writeHead(streamed.status, Object.fromEntries(streamed.headers))
      .end(await streamed.text())
  })
  const generated = await generateGraphql({ baseUrl: `${server.url}/graphql`, ...options })
  return { ...generated, server, api: await generated.load() }
}
