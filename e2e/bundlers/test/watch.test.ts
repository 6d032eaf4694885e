import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readStamps } from '../../../packages/core/test/support/project.ts'
import { startServer } from '../../../packages/core/test/support/server.ts'
import {
  BROKEN_SPEC,
  ERROR_LOCATION,
  listPetsAt,
  type TestProject,
} from '../../../packages/vite/test/support/project.ts'
import { BUNDLERS, configFile, MAIN, makeApp, runBundle, startBundler } from './support/project.ts'

/** Longer than any of the watchers takes to notice a change. */
const QUIET_MS = 1200

function watch(bundler: string, project: TestProject) {
  const run = startBundler(bundler, 'watch', project)
  return {
    ...run,
    fails: (error: RegExp) => expect.poll(run.errors).toMatch(error),

    async bundles(text: string) {
      const isBuilt = () => run.errors() === '' && project.read('dist/main.cjs').includes(text)
      await expect.poll(() => isBuilt() || `${run.builds.join('\n---\n')}\n${run.log()}`).toBe(true)
    },

    /** Returns the number of builds once it has stopped growing, which it never does in a loop. */
    async settled() {
      let [count, since] = [-1, 0]
      const quietTime = () => {
        if (count !== run.builds.length) [count, since] = [run.builds.length, Date.now()]
        return Date.now() - since
      }
      await expect.poll(quietTime).toBeGreaterThan(QUIET_MS)
      return count
    },
  }
}

describe.each(BUNDLERS)('%s', (bundler) => {
  test('follows a spec that is missing, saved, broken and fixed, and exits', async () => {
    const project = makeApp()
    rmSync(project.path('openapi.yaml'))
    const run = watch(bundler, project)
    await run.fails(/no-spec/)

    for (const path of ['/first', '/second', '/third']) {
      project.saveByRename(listPetsAt(path))
      await run.bundles(path)
    }
    project.save(BROKEN_SPEC)
    await run.fails(ERROR_LOCATION)
    // This changes no generated file.
    project.save(listPetsAt('/third'))
    await run.bundles('/third')

    run.stop()
    expect(await run.exitCode, run.log()).toBe(0)
    expect(await runBundle(project)).toBe('/third')
  })

  test('generates only for a changed spec, and does not loop', async () => {
    // A function turns the cache off, and this one leaves a mark for each run.
    const project = makeApp({
      'openapi-hooks.config.js': `export default {
        transform: (document) => (console.log('transformed'), document),
      }`,
    })
    const run = watch(bundler, project)
    await run.bundles('/pets')
    const before = await run.settled()

    project.save(listPetsAt('/moved'))
    await run.bundles('/moved')
    expect((await run.settled()) - before).toBeLessThanOrEqual(2)

    const stamps = readStamps(project.path('src/generated'))
    project.write('src/main.js', `${MAIN}\nconsole.log('edited')`)
    await run.bundles('edited')
    expect(readStamps(project.path('src/generated'))).toEqual(stamps)
    expect(run.log().match(/^transformed/gm)).toHaveLength(2)
  })

  test('polls a URL, while another API is broken and after', async () => {
    let spec = listPetsAt('/first')
    const server = await startServer((_, response) => response.end(spec))
    const project = makeApp({
      ...configFile([
        { input: { url: `${server.url}/openapi.yaml`, poll: 100 } },
        { name: 'other', input: 'other.yaml' },
      ]),
      'other.yaml': BROKEN_SPEC,
    })
    const run = watch(bundler, project)
    await run.fails(/other\.yaml:6:/)
    spec = listPetsAt('/second')
    await expect.poll(() => project.generated('index.js')).toContain('/second')
    project.write('other.yaml', listPetsAt('/other'))
    await run.bundles('/second')

    spec = BROKEN_SPEC
    await run.fails(ERROR_LOCATION)
    spec = listPetsAt('/third')
    await run.bundles('/third')

    server.close()
    await expect.poll(run.log).toContain('Using the cached copy')
    expect(run.errors()).toBe('')
    run.stop()
    expect(await run.exitCode, run.log()).toBe(0)
  })
})

test.each(['webpack', 'rollup'])('%s writes a deleted folder again', async (bundler) => {
  const project = makeApp()
  const run = watch(bundler, project)
  await run.bundles('/pets')
  await run.settled()
  rmSync(project.path('src/generated'), { recursive: true })
  await expect.poll(() => project.generated('index.d.ts')).toContain('listPets')
  project.save(listPetsAt('/moved'))
  await run.bundles('/moved')
  await run.settled()
  project.save(listPetsAt('/again'))
  await run.bundles('/again')
})
