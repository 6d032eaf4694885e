import { basename, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { specWith } from '../support/project.ts'

test("`checkJs` reports the user's file, and no generated one", async () => {
  const own = 'export const own = (a) => a'
  const root = makeProject({ 'openapi.json': specWith('getA'), 'own.js': own })
  const { files, output } = await generateIn(root, { mocks: true, banner: '/* Ours */' })
  const modules = files.flatMap(({ path }) => (path.endsWith('.js') ? join(output, path) : []))
  const program = ts.createProgram([join(root, 'own.js'), ...modules], {
    checkJs: true,
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  })
  const reported = program
    .getSemanticDiagnostics()
    .map(({ file }) => basename(file?.fileName ?? ''))
  expect(reported).toEqual(['own.js'])
})
