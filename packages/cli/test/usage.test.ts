import { describe, expect, test } from 'vitest'
import { run } from './run.ts'
import { createShopProject, SHOP } from './shop.ts'

interface Usage {
  name: string
  calls: { file: string; line: number }[]
  constants: object[]
}

async function runUsage(files: Record<string, string | object>) {
  const { stdout, stderr } = await run(createShopProject(files), 'usage', '--json')
  expect(stderr).toBe('')
  const report = JSON.parse(stdout)
  const getUsage = (name: string): Usage =>
    report.operations.find((usage: Usage) => usage.name === name)
  return {
    ...report,
    getUsage,
    listCalls: (name: string) => getUsage(name).calls.map(({ file, line }) => `${file}:${line}`),
  }
}

describe.concurrent('usage', () => {
  test('finds calls through aliases, namespaces, re-exports and paths', async () => {
    const { listCalls, unused, deprecated } = await runUsage({
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: { paths: { '#lib/*': ['./src/lib/*'] } } },
      'src/alias.tsx':
        "import { useListPets as usePets } from 'virtual:api'\nexport const A = () => <p>{usePets().data}</p>",
      'src/barrel.js':
        "import { pets } from '#lib/api'\nimport { listOrders } from '@/lib/api'\npets.raw()\nlistOrders()",
      'src/by-path.ts':
        "import { api } from 'virtual:api/paths'\napi.get('/pets')\nnew Map().get('/pets')",
      'src/dynamic.mjs': "const { listPets: list } = await import('virtual:api')\nlist()",
      'src/folder.ts':
        "import { listPets } from './generated/api/index.js'\nconst options = { queryFn: listPets }",
      'src/lib/api.ts':
        "export * from 'virtual:api'\nexport { listPets as pets } from 'virtual:api'",
      'src/namespace.jsx':
        "import * as api from 'virtual:api'\napi.listPetsOptions()\napi['listPets']()\nconst { useListPetsInfinite } = api\nuseListPetsInfinite()",
      'src/Pets.vue': `<template>\n  <p @click="listPets()">{{ listPets.url() }} listPets</p>\n</template>\n<script setup lang="ts">\nimport { listPets } from 'virtual:api'\nlistPets()\n</script>`,
      'src/unrelated.ts': `import { clearOrders, type ClearOrdersData } from 'virtual:api'
        import { createPet } from 'virtual:other'
        createPet() // clearOrders()
        clearOrders.key()
        const local = (clearOrders: () => void) => clearOrders()`,
      'dist/built.js': "import { createPet } from 'virtual:api'\ncreatePet()",
    })
    expect(listCalls('listPets')).toEqual([
      ...[
        'src/Pets.vue:2',
        'src/Pets.vue:2',
        'src/Pets.vue:6',
        'src/alias.tsx:2',
        'src/barrel.js:3',
        'src/by-path.ts:2',
      ],
      ...[
        'src/dynamic.mjs:2',
        'src/folder.ts:2',
        'src/namespace.jsx:2',
        'src/namespace.jsx:3',
        'src/namespace.jsx:5',
      ],
    ])
    expect({ unused, deprecated }).toEqual({
      unused: ['createPet', 'clearOrders'],
      deprecated: ['listOrders'],
    })
  })

  test("finds Nuxt's composables, which need no import", async () => {
    const { listCalls } = await runUsage({
      'nuxt.config.ts': '',
      'app.vue': '<script setup>\nawait useListPets()\n</script>',
    })
    expect(listCalls('listPets')).toEqual(['app.vue:2'])
  })

  const CALLS = `import { listPets, Status, useCreatePet, useListPets } from 'virtual:api'
    const SIZE = 20
    useListPets({ query: { limit: SIZE, status: Status.open, cursor: 'a' } })
    listPets({ query: { limit: 20, status: 'open', cursor: 'b' } })
    const create = useCreatePet()
    create.mutate({ body: { name, age: 0 } })
    const { mutateAsync: save } = useCreatePet()
    save({ body: { name, age: 0 } })`

  test('finds the arguments that are the same at every call', async () => {
    const { getUsage } = await runUsage({ 'src/app.ts': CALLS })
    expect(getUsage('listPets').constants).toEqual([
      { argument: 'query.limit', value: 20 },
      { argument: 'query.status', value: 'open' },
    ])
    expect(getUsage('createPet').constants).toEqual([{ argument: 'body.age', value: 0 }])
  })

  test('claims no constant where a call cannot be read', async () => {
    const { getUsage } = await runUsage({
      'src/app.ts': `${CALLS}\nlistPets({ query: { limit: 20, ...rest, status: 'open' } })`,
      'src/hook.ts':
        "import { useCreatePet } from 'virtual:api'\nexport default () => useCreatePet()",
    })
    expect(getUsage('listPets').constants).toEqual([{ argument: 'query.status', value: 'open' }])
    expect(getUsage('createPet').constants).toEqual([])
  })

  test('prints a report', async () => {
    const { stdout, code } = await run(createShopProject({ 'src/app.ts': CALLS }), 'usage')
    expect(code).toBe(0)
    expect(stdout).toContain('Unused\n  listOrders (GET /orders)')
    expect(stdout).toContain('  listPets (GET /pets)\n    src/app.ts:3:5\n')
    expect(stdout).toContain('listPets: query.limit is always 20')
  })
})

describe.concurrent('diff --usage', () => {
  const APP = `import { createPet, listPets, type Pet } from 'virtual:api'
    listPets()
    listPets({ query: { limit: 5, status: 'open' } })
    listPets({ query: { status: 'sold' } })
    createPet({ body: { name } })
    createPet({ body: pet as Pet })`

  test.each([
    ['a removed operation that is not called', /^ {4}delete:(\n {6}.*)+\n/m, '', []],
    ['a removed parameter', /.*name: limit.*\n/, '', [3]],
    ['a parameter that is now required', 'name: limit,', 'name: limit, required: true,', [2, 4]],
    ['a removed enum value', '[open, sold]', '[open]', [4]],
    [
      'a changed response',
      'nextCursor: { type: string }',
      "nextCursor: { type: [string, 'null'] }",
      [2, 3, 4],
    ],
    ['a property of a body', 'age: { type: integer }', 'age: { type: integer, maximum: 9 }', [6]],
    ['a renamed type', /\bPet\b/g, 'Animal', [6]],
  ])('%s', async (_, from, to, lines) => {
    const root = createShopProject({ 'new.yaml': SHOP.replace(from, to), 'src/app.ts': APP })
    const { stdout, code } = await run(
      root,
      'diff',
      'openapi.yaml',
      'new.yaml',
      '--usage',
      '--json',
    )
    expect(JSON.parse(stdout).breaking).toMatchObject([
      { calls: lines.map((line) => ({ file: 'src/app.ts', line })) },
    ])
    expect(code).toBe(lines.length > 0 ? 1 : 0)
  })
})
