import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { eventually, readFolder, readText, serveIn, specWith } from '../support/project.ts'

const input = 'specs/v1/api.json'

test('a burst of saves ends on the last one, in JavaScript and types', async () => {
  const root = makeProject({ 'openapi.json': specWith('getStart') })
  const { project, output, shows } = await serveIn(root)
  // Gaps on both sides of the debounce, so that saves also land in the middle of runs.
  for (let save = 0; save < 30; save++) {
    writeFiles(root, { 'openapi.json': specWith(`getSave${save}`) })
    await setTimeout((save % 6) * 6)
  }
  writeFiles(root, { 'openapi.json': specWith('getLast') })
  await shows('getLast', 'index.d.ts')
  await project.close()

  const fresh = await generateIn(makeProject({ 'openapi.json': specWith('getLast') }))
  expect(readFolder(output)).toEqual(readFolder(fresh.output))
})

test('a broken spec keeps the last output, and is reported until it is fixed', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  const { project, output, log } = await serveIn(root)
  const good = readFolder(output)

  writeFiles(root, { 'openapi.json': '{\n  "openapi": "3.1.0",\n  "paths": {]\n}' })
  await eventually(() => expect(log.error).toEqual([expect.stringMatching(/openapi.json:3:\d+/)]))
  expect(readFolder(output)).toEqual(good)

  writeFiles(root, { 'openapi.json': specWith('getA') })
  await eventually(() => expect(project.failures).toEqual([]))
  expect(log.info.at(-1)).toBe('api: no operation changed')
})

test('a spec that does not exist yet is picked up, with the folders on the way to it', async () => {
  const root = makeProject()
  const { project, shows } = await serveIn(root, { input })
  expect(() => project.resolve('virtual:api')).toThrow('does not exist')
  writeFiles(root, { [input]: specWith('getA') })
  await shows('getA')
})

test('a file that an edit starts to refer to is watched, even before it exists', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  const { project, shows } = await serveIn(root)
  const schemas = { Mug: { $ref: 'parts/mug.json' } }
  writeFiles(root, { 'openapi.json': createDocument({ paths: {}, components: { schemas } }) })
  await eventually(() => expect(project.failures).toHaveLength(1))
  for (const word of ['glazed', 'chipped']) {
    writeFiles(root, { 'parts/mug.json': { const: word } })
    await shows(word, 'index.d.ts')
  }
})

test('nothing is generated after closing', async () => {
  const root = makeProject({ 'openapi.json': specWith('getA') })
  const closed = await serveIn(root, { output: 'closed' })
  const open = await serveIn(root)
  await closed.project.close()
  writeFiles(root, { 'openapi.json': specWith('getB') })
  await open.shows('getB', 'index.d.ts')
  expect(readText(root, 'closed/index.js')).not.toContain('getB')
})

describe("the spec's folder", () => {
  test('may be deleted and come back later', async () => {
    const root = makeProject({ [input]: specWith('getA') })
    const { project, shows } = await serveIn(root, { input })
    rmSync(join(root, 'specs'), { recursive: true })
    await eventually(() => expect(project.failures).toHaveLength(1))
    for (const name of ['getB', 'getC']) {
      writeFiles(root, { [input]: specWith(name) })
      await shows(name)
    }
  })

  test('may be deleted and made again at once, with two APIs in it', async () => {
    const root = makeProject({ [input]: specWith('getA') })
    const { log, shows } = await serveIn(root, [{ input }, { input, name: 'other' }])
    for (const name of ['getB', 'getC', 'getD']) {
      if (name !== 'getD') rmSync(join(root, 'specs'), { recursive: true })
      writeFiles(root, { [input]: specWith(name) })
      await shows(name, 'index.d.ts')
      await shows(name, '../other/index.d.ts')
    }
    expect(log.error).toEqual([])
  })

  test('may be swapped for another', async () => {
    const root = makeProject({ [input]: specWith('getA'), 'next/api.json': specWith('getB') })
    const { shows } = await serveIn(root, { input })
    renameSync(join(root, 'specs/v1'), join(root, 'old'))
    renameSync(join(root, 'next'), join(root, 'specs/v1'))
    await shows('getB', 'index.d.ts')
    writeFiles(root, { [input]: specWith('getC') })
    await shows('getC')
  })
})

describe('a spec behind a symbolic link', () => {
  function link(root: string, path: string, target: string) {
    symlinkSync(target, join(root, 'new-link'))
    renameSync(join(root, 'new-link'), join(root, path))
  }

  test('is followed when its target changes, and when the link does', async () => {
    const root = makeProject({ [input]: specWith('getA'), 'other/api.json': specWith('getC') })
    link(root, 'openapi.json', input)
    const { shows } = await serveIn(root)
    writeFiles(root, { [input]: specWith('getB') })
    await shows('getB')
    link(root, 'openapi.json', 'other/api.json')
    await shows('getC')
    writeFiles(root, { 'other/api.json': specWith('getD') })
    await shows('getD')
  })

  test('is followed when its target goes and comes back', async () => {
    const root = makeProject({ [input]: specWith('getA') })
    link(root, 'openapi.json', input)
    const { project, shows } = await serveIn(root)
    rmSync(join(root, 'specs'), { recursive: true })
    await eventually(() => expect(project.failures).toHaveLength(1))
    await generateIn(makeProject({ 'openapi.json': specWith('getA') }))
    writeFiles(root, { [input]: specWith('getB') })
    await shows('getB')
  })

  test('is followed when a linked folder is pointed elsewhere', async () => {
    const root = makeProject({ [input]: specWith('getA'), 'specs/v2/api.json': specWith('getB') })
    link(root, 'current', 'specs/v1')
    const { shows } = await serveIn(root, { input: 'current/api.json' })
    link(root, 'current', 'specs/v2')
    await shows('getB')
  })

  test('that leads back to itself is an error, which can be fixed', async () => {
    const root = makeProject({ 'good.json': specWith('getA') })
    mkdirSync(join(root, 'loop'))
    link(root, 'loop/api.json', 'api.json')
    const { log, shows } = await serveIn(root, { input: 'loop/api.json' })
    link(root, 'loop/api.json', '../good.json')
    await shows('getA')
    expect(log.error).toEqual([expect.stringContaining('[unreadable]')])
  })
})
