import { expect, test } from 'vitest'
import { listPetsAt, makeProject } from '../../../packages/vite/test/support/project.ts'
import { BUNDLERS, configFile, MAIN, runBundle, startBundler } from './support/project.ts'

const PACKAGES: Record<string, string> = { rspack: '@rspack/core', rsbuild: '@rsbuild/core' }

test.each(BUNDLERS)(
  "%s follows a shared package's spec, and warns when it is too old",
  async (bundler) => {
    const shared = makeProject({
      ...configFile({ input: 'shop.yaml' }),
      'shop.yaml': listPetsAt('/shared'),
    })
    const name = PACKAGES[bundler] ?? bundler
    // The driver imports the real bundler from its own folder.
    const app = makeProject({
      'src/main.js': MAIN,
      'plugin-options.json': JSON.stringify({ config: shared.path('openapi-hooks.config.ts') }),
      [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '0.1.0' }),
    })
    const run = startBundler(bundler, 'watch', app)
    const readResult = () => runBundle(app).catch(run.log)
    await expect.poll(readResult).toBe('/shared')
    shared.write('shop.yaml', listPetsAt('/edited'))
    await expect.poll(readResult).toBe('/edited')
    expect(app.generated('index.js')).toBe('')
    expect(run.log().match(/\S+ \S+ is installed.*old-version/g)).toEqual([
      expect.stringContaining(`${name} 0.1.0`),
    ])
  },
)
