import { rspack } from '@rspack/core'
import type { Config } from 'unplugin-openapi-hooks'
import { openapiHooks as forRspack } from 'unplugin-openapi-hooks/rspack'
import { openapiHooks as forWebpack } from 'unplugin-openapi-hooks/webpack'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import webpack, { type Compiler, type Configuration } from 'webpack'
import {
  BROKEN_SPEC,
  ERROR_LOCATION,
  listPetsAt,
  type TestProject,
} from '../../../packages/vite/test/support/project.ts'
import { MAIN, makeApp, node, runBundle } from './support/project.ts'

const configOf = (project: TestProject, plugin: object, more: object = {}) =>
  ({
    context: project.root,
    entry: './src/main.js',
    target: 'node',
    mode: 'development',
    devtool: false,
    output: { path: project.path('dist'), filename: '[name].cjs' },
    infrastructureLogging: { level: 'error' },
    plugins: [plugin],
    ...more,
  }) as Configuration

const HOSTS = [
  {
    name: 'webpack',
    makeCompiler: webpack,
    openapiHooks: forWebpack,
    cacheIn: (cacheDirectory: string) => ({ type: 'filesystem', cacheDirectory }),
  },
  {
    name: 'rspack',
    makeCompiler: rspack as unknown as typeof webpack,
    openapiHooks: forRspack,
    cacheIn: (directory: string) => ({
      type: 'persistent',
      storage: { type: 'filesystem', directory },
    }),
  },
]

describe.each(HOSTS)('$name', ({ makeCompiler, openapiHooks, cacheIn }) => {
  /** Returns the errors. */
  const compile = (...configs: Configuration[]) =>
    new Promise<string>((resolve, reject) => {
      const compiler = makeCompiler(configs)
      compiler.run((error, stats) => {
        const errors = stats?.toJson({ all: false, errors: true }).errors ?? []
        const text = errors.map(({ message }) => message).join('\n')
        compiler.close(() => (error ? reject(error) : resolve(text)))
      })
    })

  function cachedApp() {
    const project = makeApp()
    const cache = () => cacheIn(project.path('node_modules/.cache/compiler'))
    const build = (options?: Config) =>
      compile(configOf(project, openapiHooks(options), { cache: cache() }))
    async function callsAfterBuild(path: string, options?: Config) {
      project.save(listPetsAt(path))
      expect(await build(options)).toBe('')
      expect(await runBundle(project)).toBe(path)
    }
    return { project, build, callsAfterBuild }
  }

  test('the persistent cache follows the spec, an error and the output folder', async () => {
    const { project, build, callsAfterBuild } = cachedApp()
    await callsAfterBuild('/one')
    await callsAfterBuild('/two')
    project.save(BROKEN_SPEC)
    expect(await build()).toMatch(ERROR_LOCATION)
    await callsAfterBuild('/two')
    await callsAfterBuild('/three', { output: 'src/elsewhere' })
  })

  test('the persistent cache follows an output in node_modules', async () => {
    const { project, callsAfterBuild } = cachedApp()
    project.write('node_modules/api/package.json', '{ "name": "api", "version": "1.0.0" }')
    await callsAfterBuild('/one', { output: 'node_modules/api/generated' })
    await callsAfterBuild('/two', { output: 'node_modules/api/generated' })
  })

  test('compilers that share the plugin share one run, and all rebuild', async () => {
    const project = makeApp()
    const onGenerated = vi.fn()
    const plugin = openapiHooks({ onGenerated })
    const names = ['client', 'server']
    const configs = names.map((name) =>
      configOf(project, plugin, { name, entry: { [name]: './src/main.js' } }),
    )
    const compiler = makeCompiler(configs)
    const hasErrors = new Map<string | undefined, boolean>()
    compiler.watch({}, (_, all) => {
      for (const each of all?.stats ?? []) hasErrors.set(each.compilation.name, each.hasErrors())
    })
    onTestFinished(() => new Promise((resolve) => compiler.close(() => resolve())))

    await expect.poll(() => [...hasErrors.values()]).toEqual([false, false])
    expect(onGenerated).toHaveBeenCalledOnce()
    project.save(BROKEN_SPEC)
    await expect.poll(() => [...hasErrors.values()]).toEqual([true, true])
    project.save(listPetsAt('/moved'))
    await expect.poll(() => [...hasErrors.values()]).toEqual([false, false])
    for (const name of names) {
      await expect.poll(() => node(project, `dist/${name}.cjs`)).toBe('/moved')
    }
  })

  test('compilers may each have a plugin for the same folder', async () => {
    const project = makeApp()
    const configs = ['client', 'server'].map((name) =>
      configOf(project, openapiHooks(), { entry: { [name]: './src/main.js' } }),
    )
    expect(await compile(...configs)).toBe('')
    expect(await node(project, 'dist/client.cjs')).toBe('/pets')
    expect(await node(project, 'dist/server.cjs')).toBe('/pets')
  })

  test('a worker and a child compiler can import the modules', async () => {
    const project = makeApp({
      'src/main.js': `import { Worker } from 'worker_threads'
        new Worker(new URL('./task.js', import.meta.url))`,
      'src/task.js': MAIN,
    })
    // As worker-loader and Workbox compile theirs.
    const childCompiler = ({ hooks, webpack: { EntryPlugin } }: Compiler) =>
      hooks.make.tapAsync('child', (compilation, done) => {
        const entry = new EntryPlugin(project.root, './src/task.js', 'child')
        const child = compilation.createChildCompiler('child', { filename: 'child.cjs' }, [entry])
        child.runAsChild((error) => done(error))
      })
    const plugins = [openapiHooks(), childCompiler]
    expect(await compile(configOf(project, {}, { plugins }))).toBe('')
    expect(await runBundle(project)).toBe('/pets')
    expect(await node(project, 'dist/child.cjs')).toBe('/pets')
  })
})
