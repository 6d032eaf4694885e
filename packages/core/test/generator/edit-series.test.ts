import { appendFileSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { openProject, readFolder } from '../support/project.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

const OUTPUT = 'generated/api'

// Few values each, so that a series often comes back to a state that was cached.
const SPECS = [
  { operationId: 'listPets', tag: STRING },
  { operationId: 'listPets', tag: INTEGER },
  { operationId: 'findPets', tag: STRING },
  { operationId: 'findPets', tag: { $ref: './owner.yaml' } },
].map(({ operationId, tag }) =>
  createDocument({
    paths: {
      '/pets': {
        get: {
          operationId,
          responses: { 200: jsonOf(arrayOf({ $ref: '#/components/schemas/Pet' })) },
        },
      },
      '/owner': { put: { operationId: 'setOwner', requestBody: jsonOf({ $ref: './owner.yaml' }) } },
    },
    components: { schemas: { Pet: objectOf({ id: INTEGER, tag }) } },
  }),
)

const OWNERS = [
  'properties: { name: { type: string } }',
  'properties: { name: { type: number } }',
  'properties: { id: { type: string, readOnly: true } }',
  'enum: [shop, home]',
]

/** `renames` stands for a function that gives something else as the series goes on. */
type Settings = Options & { renames?: true }

const SETTINGS: Settings[] = [
  {},
  { hooks: false },
  { proxy: true },
  { banner: 'Ours' },
  { baseUrl: '/v2' },
  { gitignore: false },
  { exclude: { methods: 'put' } },
  { renames: true },
]

// Not the manifest alone: without it, a file that is no longer generated is rightly left there.
const FILES = ['index.js', 'index.d.ts', 'client.js', 'proxy.js', 'package.json', '.gitignore']

const FIRST = { spec: SPECS[0], owner: OWNERS[0], settings: SETTINGS[0], suffix: 'A' }
type State = typeof FIRST

const edit = fc.oneof(
  fc.record({ spec: fc.constantFrom(...SPECS) }),
  fc.record({ owner: fc.constantFrom(...OWNERS) }),
  fc.record({ settings: fc.constantFrom(...SETTINGS) }),
  fc.record({ settings: fc.constant(SETTINGS.at(-1)), suffix: fc.constantFrom('A', 'B') }),
  fc.record({ deleted: fc.constantFrom(...FILES, 'runtime', '.') }),
  fc.record({ changed: fc.constantFrom(...FILES) }),
)
const steps = fc.array(fc.record({ edit, isRun: fc.boolean() }), { minLength: 3, maxLength: 10 })

const inputsOf = ({ spec, owner }: State) => ({ 'openapi.json': spec, 'owner.yaml': owner })

function optionsOf(state: State): Options {
  const { renames, ...options } = state.settings
  return renames ? { rename: ({ operationId }) => `${operationId}${state.suffix}` } : options
}

/** The copies that keep a user's edits are no part of the output. */
const outputIn = (root: string) =>
  Object.entries(readFolder(join(root, OUTPUT))).filter(([path]) => !path.endsWith('.bak'))

const coldOutputs = new Map<string, unknown>()

async function coldOutputOf(state: State) {
  const key = JSON.stringify(state)
  if (!coldOutputs.has(key)) {
    const { root } = await generateIn(makeProject(inputsOf(state)), optionsOf(state))
    coldOutputs.set(key, outputIn(root))
  }
  return coldOutputs.get(key)
}

function apply(change: object, state: State, root: string) {
  if ('deleted' in change) {
    rmSync(join(root, OUTPUT, `${change.deleted}`), { recursive: true, force: true })
  } else if ('changed' in change) {
    const file = join(root, OUTPUT, `${change.changed}`)
    if (existsSync(file)) appendFileSync(file, ' ')
  } else writeFiles(root, inputsOf(Object.assign(state, change)))
}

test.each([
  ['one project for as long as its options hold', true],
  ['a new project for each run', false],
])('any series of edits leaves the bytes of a cold run, with %s', async (_, isLongLived) => {
  const property = fc.asyncProperty(steps, async (series) => {
    const state = { ...FIRST }
    const root = makeProject(inputsOf(state))
    const open = () => ({ settings: state.settings, ...openProject(root, optionsOf(state)) })
    let opened = open()
    await opened.project.generate()

    for (const [index, { edit, isRun }] of series.entries()) {
      apply(edit, state, root)
      if (!isRun && index < series.length - 1) continue
      if (!isLongLived || opened.settings !== state.settings) opened = open()
      await opened.project.generate()
      expect(outputIn(root)).toEqual(await coldOutputOf(state))
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 15 })
})
