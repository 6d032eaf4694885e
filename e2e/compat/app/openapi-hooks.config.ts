import { defineConfig, type Emitter, type Options } from 'unplugin-openapi-hooks'

const irEmitter: Emitter = {
  name: 'ir',
  emit: (api) => [{ path: 'ir.json', content: JSON.stringify(api) }],
}

const routesEmitter: Emitter = {
  name: 'routes',
  async emit({ operations }, { comment, key, literal, pascalCase, typesOf }) {
    const members = operations.map(
      (operation) =>
        `${comment(operation.summary)}\n${key(`${operation.method} ${operation.urlPath}`)}: ${typesOf(operation).data}`,
    )
    const names = literal(operations.map(({ name }) => name))
    const type = `export interface ${pascalCase('data by route')} {\n${members.join('\n')}\n}`
    return [{ path: 'routes.ts', content: `${type}\nexport const names = ${names}\n` }]
  },
}

const shelter: Options = {
  stripPrefix: '/v1',
  exclude: { tags: 'internal' },
  rename: { destroyPet: 'deletePet', 'GET /v1/visits': 'listVisits' },
  operations: {
    searchPets: { as: 'query' },
    listVisits: { pagination: { style: 'cursor', param: 'resume', next: 'more.at' } },
    createPet: { invalidates: ['listVisits'] },
  },
}

const everyModule: Options = { zod: true, mocks: true, paths: true, proxy: true }

export default defineConfig([
  { ...shelter, ...everyModule, setup: 'src/setup.ts', banner: 'Property of the shelter.' },
  { ...shelter, ...everyModule, name: 'swr', hooks: 'swr', gitignore: false },
  { ...shelter, name: 'react', hooks: 'react' },
  { ...shelter, name: 'vue', hooks: 'vue-query', gitignore: false },
  { ...shelter, name: 'nuxt', hooks: 'nuxt' },
  {
    ...shelter,
    name: 'plain',
    hooks: false,
    baseUrl: '/backend',
    zod: { validate: 'both' },
    emitters: [irEmitter, routesEmitter],
  },
  {
    ...shelter,
    name: 'published',
    output: 'client',
    hooks: false,
    gitignore: false,
    package: { name: '@shelter/api', version: '1.4.0' },
  },
  {
    name: 'toys',
    input: 'schema.graphql',
    operations: { addToy: { select: '{ id title: name }' } },
    emitters: [irEmitter],
  },
])
