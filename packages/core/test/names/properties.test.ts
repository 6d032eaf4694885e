import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import type { Api } from '../../src/model/api.ts'
import { buildIr, createPaths } from '../support/ir.ts'

const SETTINGS = { seed: 1, numRuns: 300 }

/** There are few pieces, so that names often clash with each other and with derived names. */
const PIECES = 'a A use Use Options Input Error Suspense Schema Writable mock 2 _ - $ delete ß'
const clashing = fc.string({ unit: fc.constantFrom(...PIECES.split(' ')), maxLength: 3 })
const name = fc.oneof(
  { arbitrary: clashing, weight: 5 },
  fc.string({ unit: 'binary', maxLength: 4 }),
)
const ids = fc.array(name, { minLength: 1, maxLength: 12 })
const keys = fc.uniqueArray(name, { maxLength: 8 })

const toRoutes = (list: string[]) => list.map((id, index) => [`GET /${index}`, id] as const)

function build(routes: (readonly [string, string])[], schemaKeys: string[]) {
  const schema = { properties: { id: { readOnly: true } } }
  return buildIr({
    paths: createPaths(Object.fromEntries(routes)),
    components: { schemas: Object.fromEntries(schemaKeys.map((key) => [key, schema])) },
  })
}

const groupNamesByOwner = ({ operations, schemas }: Api): Record<string, string[]> =>
  Object.fromEntries(
    [...operations, ...schemas].map((owner) => [
      'id' in owner ? owner.id : owner.path,
      [owner.name, ...Object.values(owner.names)],
    ]),
  )

test('all names are legal and distinct', () =>
  fc.assert(
    fc.asyncProperty(ids, keys, async (list, schemaKeys) => {
      const names = Object.values(
        groupNamesByOwner((await build(toRoutes(list), schemaKeys)).api),
      ).flat()
      expect(new Set(names).size).toBe(names.length)
      expect(() => new Function(`'use strict'; let ${names.join(', ')}`)).not.toThrow()
      const file = ts.createSourceFile('a.ts', `let ${names.join(', ')}`, ts.ScriptTarget.ES2022)
      const { declarations } = (file.statements[0] as ts.VariableStatement).declarationList
      expect(declarations.map((declaration) => declaration.getText(file))).toEqual(names)
    }),
    SETTINGS,
  ))

test('names do not depend on the order in the file', () =>
  fc.assert(
    fc.asyncProperty(ids, keys, async (list, schemaKeys) => {
      const forward = await build(toRoutes(list), schemaKeys)
      const backward = await build(toRoutes(list).toReversed(), schemaKeys.toReversed())
      expect(groupNamesByOwner(backward.api)).toEqual(groupNamesByOwner(forward.api))
    }),
    SETTINGS,
  ))

test('adding an operation renames another only with a warning that names it', () =>
  fc.assert(
    fc.asyncProperty(ids, keys, fc.nat(), name, async (list, schemaKeys, pick, tail) => {
      const routes = toRoutes(list)
      const before = await build(routes, schemaKeys)
      const added = `${list[pick % list.length]}${pick % 2 ? tail : ''}`
      const after = await build([...routes, ['GET /-new', added]], schemaKeys)
      const listExportedNames = (api: Api, index: number) => {
        const { name, names } = api.operations[index] as Api['operations'][number]
        return [name, names.hook, names.options, names.suspenseHook, names.input, names.error]
      }
      for (const [index, [route]] of routes.entries()) {
        const isWarned = after.warnings.some(({ message }) => message.includes(`${route} `))
        if (!isWarned) {
          expect(listExportedNames(after.api, index)).toEqual(listExportedNames(before.api, index))
        }
      }
    }),
    SETTINGS,
  ))
