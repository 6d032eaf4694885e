import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeFile } from './server-rendering/samples.ts'
import { run } from './support/commands.ts'
import { installProject } from './support/install.ts'

const EVERY_MODULE = 'zod: true, mocks: true, paths: true, proxy: true'

const toEslintConfig = (...configs: string[]) => `import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import ts from 'typescript-eslint'

export default defineConfig(${configs.join(', ')})
`

let root: string

beforeAll(async () => {
  root = await installProject('linters', 'pnpm')
  cpSync(new URL('compat/app/openapi.yaml', import.meta.url), join(root, 'openapi.yaml'))
  writeFile(root, 'src/own.ts', 'export const pageSize = 20;\n')
  writeFile(root, '.editorconfig', '[*]\nindent_style = tab\n')
  writeFile(root, 'tsconfig.json', '{ "include": ["src"] }')
})

async function generate(options: string) {
  writeFile(root, 'openapi-hooks.config.mjs', `export default { ${EVERY_MODULE}, ${options} }`)
  await run(root, 'openapi-hooks', 'generate')
}

async function expectFolderUntouched() {
  expect(await run(root, 'openapi-hooks', 'generate', '--check')).toContain('is up to date')
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  expect(files).toContain('generated/api/index.js')
  expect(files.filter((file) => file.endsWith('.bak'))).toEqual([])
}

describe('with no ignore entry', () => {
  beforeAll(() => generate("banner: 'Property of the shelter.'"))

  test.each([
    ['no rule', '{ linterOptions: { reportUnusedInlineConfigs: 2 } }'],
    ['the recommended rules', 'js.configs.recommended, ts.configs.strict'],
  ])('ESLint with %s reports and fixes nothing', async (_, configs) => {
    writeFile(root, 'eslint.config.js', toEslintConfig(configs))
    expect(await run(root, 'eslint', '--fix', 'src')).toBe('')
    await expectFolderUntouched()
  })

  test.each([
    ['prettier', '--write', 'src'],
    ['oxlint', '--fix', '--deny-warnings', '--report-unused-disable-directives', 'src'],
    ['oxfmt', 'src'],
    // Biome reads no .gitignore without a config, and JSON has no header.
    ['biome', 'check', '--write', '--error-on-warnings', '--json-formatter-enabled=false', 'src'],
  ])('%s reports and changes nothing', async (command, ...args) => {
    await run(root, command, ...args)
    await expectFolderUntouched()
  })

  test('git sees nothing, even after a formatter has rewritten every file', async () => {
    await run(root, 'prettier', '--no-config', '--write', 'src/generated/api/runtime/http')
    expect(await run(root, 'openapi-hooks', 'generate')).toContain('edited-output')
    expect(await run(root, 'git', 'ls-files', '-o', '--exclude-standard', 'src')).toBe(
      'src/own.ts\n',
    )
    await run(root, 'git', 'clean', '-Xdf', 'src')
  })
})

describe('a committed folder, once `init` has added its ignore entries', () => {
  beforeAll(async () => {
    const typed = '{ languageOptions: { parserOptions: { projectService: true } } }'
    writeFile(root, 'eslint.config.js', toEslintConfig('ts.configs.recommendedTypeChecked', typed))
    writeFile(root, '.prettierrc', '{}')
    await run(root, 'biome', 'init')
    await run(root, 'oxlint', '--init')
    await generate('gitignore: false')
    await run(root, 'openapi-hooks', 'init', '--yes')
  })

  test.each([
    ['eslint', '--fix', '--max-warnings=0', 'src'],
    ['prettier', '--config', '.prettierrc', '--write', 'src'],
    ['oxlint', '--fix', '--deny-warnings', '--report-unused-disable-directives', 'src'],
    ['oxfmt', 'src'],
    ['biome', 'check', '--error-on-warnings', 'src', 'biome.json'],
  ])('is left alone by %s', async (command, ...args) => {
    await run(root, command, ...args)
    await expectFolderUntouched()
  })
})
