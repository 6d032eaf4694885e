import { existsSync, renameSync, writeFileSync } from 'node:fs'
import { join, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { toImportSpecifier } from '../../src/utils/paths.ts'
import { listCases, makeCaseProject } from '../support/cases.ts'
import { writeFiles } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { eventually, readFolder, readStamps, readText, serveIn } from '../support/project.ts'

const checks: Record<string, (root: string) => Promise<void>> = {
  async 'editor-atomic-save'(root) {
    const spec = join(root, 'openapi.yaml')
    const original = readText(spec)
    const { project, output, shows } = await serveIn(root)
    for (const name of ['getFirst', 'getSecond', 'getThird']) {
      writeFileSync(`${spec}.tmp`, original.replace('getStool', name))
      renameSync(`${spec}.tmp`, spec)
      await shows(name, 'index.d.ts')
    }

    renameSync(spec, `${spec}~`)
    await eventually(() => expect(project.failures).toHaveLength(1))
    expect(readText(output, 'index.js')).toContain('getThird')
    writeFileSync(spec, original.replace('getStool', 'getFourth'))
    await shows('getFourth', 'index.d.ts')
    expect(project.failures).toEqual([])
  },

  async 'output-deletes-user-files'(root) {
    const output = join(root, 'generated/api')
    const mine = { 'notes.md': '# Notes\r\n', 'extra/mine.ts': 'export const mine = 1\n' }
    writeFiles(output, mine)
    await generateIn(root)
    await generateIn(root)
    const before = Object.keys(readFolder(output))

    await generateIn(root, { hooks: false })
    const removed = before.filter((path) => !existsSync(join(output, path)))
    expect(removed).toContain('runtime/hooks/react-query/query.js')
    expect(removed.filter((path) => !path.startsWith('runtime/'))).toEqual([
      'provider.d.ts',
      'provider.js',
    ])
    expect(existsSync(join(output, 'runtime/hooks'))).toBe(false)
    expect(readFolder(output)).toMatchObject(mine)
  },

  async 'stale-output-after-ref-edit'(root) {
    const parts = readText(root, 'parts.yaml')
    const { project, shows } = await serveIn(root)
    writeFiles(root, { 'parts.yaml': parts.replace('integer', 'string') })
    await shows('legs?: string', 'index.d.ts')
    await project.close()

    writeFiles(root, { 'parts.yaml': parts.replace('integer', 'boolean') })
    expect((await generateIn(root)).read('index.d.ts')).toContain('legs?: boolean')
  },

  async 'unchanged-output-rewritten'(root) {
    const { output } = await generateIn(root)
    const stamps = readStamps(output)
    await generateIn(root)
    // A function among the options rules the cache out, so this run makes every file again.
    await generateIn(root, { transform: () => {} })
    const { project, runs, shows } = await serveIn(root)
    expect(readStamps(output)).toEqual(stamps)

    const spec = readText(root, 'openapi.yaml')
    for (const name of ['getFirst', 'getSecond']) {
      writeFiles(root, { 'openapi.yaml': readText(root, 'openapi.yaml') })
      // Generating in another project gives the watcher time to act on that save.
      await generateIn(makeCaseProject('unchanged-output-rewritten'))
      writeFiles(root, { 'openapi.yaml': spec.replace('getStool', name) })
      await shows(name, 'index.d.ts')
    }
    await project.close()
    expect(runs).toHaveLength(3)
    expect(readStamps(output)['client.js']).toBe(stamps['client.js'])
  },

  async 'windows-backslash-imports'(root) {
    writeFiles(root, { 'src/lib/send.ts': 'export default () => {}' })
    const { read } = await generateIn(root, { output: 'src/api', setup: 'src/lib/send.ts' })
    const onWindows = toImportSpecifier('C:\\work\\src\\api', 'C:\\work\\src\\lib\\send.ts', win32)
    expect(onWindows).toMatch(/^\.\.\/lib\/send/)
    expect(read('client.js')).toContain(onWindows)
  },
}

test.each(listCases('watch').map(({ name }) => name))('%s', async (name) => {
  expect(checks).toHaveProperty([name])
  await checks[name](makeCaseProject(name))
})
