import { expect, test } from 'vitest'
import { expectErrors, generateFrom } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'

const PACKAGE = { name: '@shelter/api', version: '1.0.0' }

test('peer dependencies follow the hook library, and Zod is required only for validation', async () => {
  const generateManifest = async (options: object) =>
    JSON.parse(
      (await generateFrom(PETS_SPEC, { package: PACKAGE, ...options })).read('package.json'),
    )
  expect((await generateManifest({ hooks: false })).peerDependencies).toEqual({})
  const { peerDependencies, peerDependenciesMeta } = await generateManifest({
    hooks: 'swr',
    zod: { validate: 'both' },
    mocks: true,
  })
  expect([Object.keys(peerDependencies), peerDependenciesMeta]).toEqual([
    ['swr', 'react', 'zod', 'msw'],
    { msw: { optional: true } },
  ])
})

test("in the README, the spec's text stays text", async () => {
  const info = { title: '<img src=x>', description: '[a](javascript:b)', version: '1' }
  const paths = { '/a': { get: { summary: 'One | two\nthree' } } }
  const readme = (await generateFrom({ info, paths }, { package: PACKAGE })).read('README.md')
  expect(readme).toContain('\\<img src=x\\>.\n\n\\[a\\](javascript:b)')
  expect(readme).toContain('| getA | useGetA | GET /a | One \\| two three |')
})

test.each([
  { package: { name: 'a' } },
  { package: { ...PACKAGE, name: 'My API' } },
  { package: PACKAGE, setup: 'openapi.json' },
])('%j is rejected', async (options) => {
  expect(await expectErrors(generateFrom(PETS_SPEC, options as object))).toMatchObject([
    { code: 'bad-option' },
  ])
})
