import { basename } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { runNext, serveNext } from './support/next.ts'
import {
  BROKEN_SPEC,
  ERROR_LOCATION,
  IMPORT,
  listPetsAt,
  makeProject,
  PARENT,
} from './support/project.ts'

const PLAIN = `${IMPORT}export default withOpenapiHooks({})`
const SPREAD = `${IMPORT}export default { ...withOpenapiHooks({}) }`

const linesOf = (output: string) => output.match(/(?<=^\[openapi-hooks\] ).*/gm)

test.each([
  ['next.config.ts', PLAIN],
  ['next.config.mjs', `${IMPORT}export default async () => withOpenapiHooks({})`],
  [
    'next.config.js',
    "module.exports = require('unplugin-openapi-hooks/next').withOpenapiHooks(() => ({}))",
  ],
])('`next typegen <dir>` writes the types from a %s, and exits', async (name, config) => {
  const project = makeProject({ [name]: config })
  const next = runNext(PARENT, ['typegen', basename(project.root)])
  onTestFinished(next.stop)
  expect(await next.exitCode, next.output()).toBe(0)
  expect(project.has('generated/api/index.d.ts')).toBe(true)
})

test('`next build` fails on a broken spec, and says where', async () => {
  const project = makeProject({ 'next.config.mjs': PLAIN, 'openapi.yaml': BROKEN_SPEC })
  const next = runNext(project.root, ['build'])
  onTestFinished(next.stop)
  expect(await next.exitCode).toBe(1)
  expect(next.output()).toMatch(ERROR_LOCATION)
  expect(next.output()).not.toContain('diagnostics')
})

test.each([
  ['--turbopack', SPREAD],
  // React Query would make the failed route an async module, which webpack's rebuild overlooks.
  ['--webpack', `${IMPORT}export default withOpenapiHooks({}, { hooks: false })`],
])('`next dev <dir> %s` follows the spec with one watcher', async (bundler, config) => {
  const project = makeProject({ 'next.config.mjs': config, 'openapi.yaml': BROKEN_SPEC })
  const next = await serveNext(PARENT, ['dev', basename(project.root), bundler])
  onTestFinished(next.stop)
  const served = async () => (await fetch(`${next.url}/api/url`)).text()
  const errors = () => linesOf(next.output())?.filter((line) => ERROR_LOCATION.test(line))

  // It starts with no output to fall back on.
  expect(await served()).toMatch(ERROR_LOCATION)
  expect(errors()).toHaveLength(1)
  project.write('openapi.yaml', listPetsAt('/pets'))
  await expect.poll(served).toBe('/v1/pets')

  project.write('openapi.yaml', BROKEN_SPEC)
  await expect.poll(errors).toHaveLength(2)

  project.write('openapi.yaml', listPetsAt('/animals'))
  await expect.poll(served).toBe('/v1/animals')
  expect(linesOf(next.output())).toEqual([
    expect.stringMatching(ERROR_LOCATION),
    expect.stringContaining('api: 1 operation'),
    expect.stringMatching(ERROR_LOCATION),
    'api: changed listPets',
  ])
})
