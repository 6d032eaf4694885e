import { expect, test } from 'vitest'
import { expectErrors, generateFrom } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'

const PACKAGE = { name: '@shelter/api', version: '1.0.0' }

test('the peers are those of the flavour, and Zod is needed only to validate', async () => {
  const manifestOf = async (options: object) =>
    JSON.parse(
      (await generateFrom(PETS_SPEC, { package: PACKAGE, ...options })).read('package.json'),
    )
  expect((await manifestOf({ hooks: false })).peerDependencies).toEqual({})
  const { peerDependencies, peerDependenciesMeta } = await manifestOf({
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
])('%j is refused', async (options) => {
  expect(await expectErrors(generateFrom(PETS_SPEC, options as object))).toMatchObject([
    { code: 'bad-option' },
  ])
})
