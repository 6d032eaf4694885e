import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { generateFrom } from '../support/generate.ts'
import { SPEC } from './spec.ts'

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc')

const QUERY_IMPORTS = 'useInfiniteQuery, useMutation, useQuery, useQueryClient'
const LIBRARY_IMPORTS = {
  'react-query': `import { ${QUERY_IMPORTS} } from '@tanstack/react-query'`,
  'vue-query': `import { ${QUERY_IMPORTS} } from '@tanstack/vue-query'
    import { computed, ref } from 'vue'`,
  nuxt: "import { computed, ref } from 'vue'",
  swr: '',
  react: '',
}

/** Calls whose results an app may export. A hook library is tested with those that it has. */
const CALLS = [
  'useGetPet(input)',
  'useGetPet(input, { raw: true })',
  'useGetPetSuspense(input)',
  'getPetOptions(input)',
  'getPetOptions(input, { initialData: { id: 1, name: "A" } })',
  'useListPetsInfinite()',
  'useListPetsSuspenseInfinite()',
  'listPetsInfiniteOptions()',
  'listPetsPages()',
  'useCreatePet()',
  'createPetOptions()',
  'useWatchPetStream(input)',
  'useChatStream()',
  'useFormAction(createPetOptions)',
  'mockPet()',
]

const listExportedNames = (declarations: string) =>
  [...declarations.matchAll(/^export (?:declare const|\{) (\w+)/gm)].map(([, name = '']) => name)

/** Emits the declarations of `app.ts`, and returns the compiler's errors. */
function emitDeclarations(root: string, source: string) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
  }
  const files = ['app.ts', 'generated/api/virtual.d.ts']
  writeFiles(root, { 'app.ts': source, 'tsconfig.app.json': { compilerOptions, files } })
  const args = [TSC, '--project', join(root, 'tsconfig.app.json'), '--pretty', 'false']
  return new Promise<string>((resolve) => {
    execFile(process.execPath, args, (error, stdout) => resolve(stdout || (error?.message ?? '')))
  })
}

describe.each(HOOK_LIBRARY_NAMES)('%s', { timeout: 180_000 }, async (hooks) => {
  const { root, files, read } = await generateFrom(SPEC, { hooks, mocks: true })
  const modules = {
    'virtual:api': listExportedNames(read('index.d.ts')),
    'virtual:api/client': listExportedNames(read('client.d.ts')),
    'virtual:api/mocks': listExportedNames(read('mocks.d.ts')),
    'virtual:api/msw': listExportedNames(read('msw.d.ts')),
  }
  const imports = Object.entries(modules)
    .map(([id, names]) => `import { ${names.join(', ')} } from '${id}'\n`)
    .join('')
  const declarations = files.filter(({ path }) => /^runtime\/(hooks|mocks|msw)\/.*ts$/.test(path))

  test('every @example in the declarations compiles', async () => {
    const header = `${imports}${LIBRARY_IMPORTS[hooks]}\nimport { setupServer } from 'msw/node'\n`
    const examples = declarations
      .flatMap(({ content }) => [...content.matchAll(/@example\s+\* ```tsx?\n(.*?)```/gs)])
      .map(([, code = '']) => code.replace(/^ *\* ?/gm, ''))
    expect(examples.length).toBeGreaterThan(5)
    const sources = examples.map((code, index) => [`example${index}.tsx`, header + code])
    expect(await compile(root, Object.fromEntries(sources))).not.toMatch(/^(example|generated)/m)
  })

  test('an app with `declaration: true` can export the result of every hook', async () => {
    const names = Object.values(modules).flat()
    const exports = CALLS.filter((call) => names.some((name) => call.startsWith(`${name}(`))).map(
      (call, index) => `export const result${index} = ${call}`,
    )
    expect(exports.length).toBeGreaterThan(5)
    const source = `${imports}const input = { path: { id: 1 } }\n${exports.join('\n')}`
    expect(await emitDeclarations(root, source)).toBe('')
  })

  test('no two declarations of a folder share a name', () => {
    // The bundler would tell them apart with a suffix such as `$1`, which users would then see.
    expect(declarations.flatMap(({ content }) => content.match(/\w+\$\d+/g) ?? [])).toEqual([])
  })
})
