// Runs one bundler on src/main.js, in a process of its own: `node driver.js BUNDLER build|watch ROOT`.
// It sends the errors of each build to its parent, and stops watching when the parent disconnects.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [bundler, mode, root] = process.argv.slice(2)
const isWatching = mode === 'watch'
const { openapiHooks } = await import(`unplugin-openapi-hooks/${bundler}`)
const [entry, dist] = [join(root, 'src/main.js'), join(root, 'dist')]
const optionsFile = join(root, 'plugin-options.json')
const options = existsSync(optionsFile) ? JSON.parse(readFileSync(optionsFile, 'utf8')) : undefined

// Without a callback, a report that crosses the parent's disconnect ends this process with EPIPE.
const report = (errors) => process.connected && process.send(errors, () => {})
const untilDisconnect = (stop) => process.once('disconnect', stop)
const reportStats = (stats) =>
  report(stats.toJson({ all: false, errors: true }).errors.map(({ message }) => message))

async function runCompiler(makeCompiler) {
  const compiler = makeCompiler({
    context: root,
    entry,
    target: 'node',
    mode: isWatching ? 'development' : 'production',
    devtool: false,
    output: { path: dist, filename: 'main.cjs' },
    plugins: [openapiHooks(options)],
  })
  const onBuilt = (error, stats) => (error ? report([error.message]) : reportStats(stats))
  if (isWatching) {
    const watching = compiler.watch({}, onBuilt)
    return untilDisconnect(() => watching.close(() => {}))
  }
  await new Promise((resolve) => compiler.run((...outcome) => resolve(onBuilt(...outcome))))
}

function followEvents(watcher) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'ERROR') report([error.message])
    if (code === 'BUNDLE_END') report([])
    return result?.close()
  })
  untilDisconnect(() => watcher.close())
}

const reportOutcome = (build) =>
  build.then(
    () => report([]),
    (error) => report([error.message]),
  )

const output = { dir: dist, entryFileNames: 'main.cjs', format: 'cjs' }

function runRollup(bundle, watch, config) {
  if (isWatching) return followEvents(watch({ ...config, output }))
  return reportOutcome(bundle(config).then((built) => built.write(output)))
}

const runners = {
  webpack: async () => runCompiler((await import('webpack')).default),
  rspack: async () => runCompiler((await import('@rspack/core')).rspack),

  async rsbuild() {
    const { createRsbuild } = await import('@rsbuild/core')
    const config = {
      mode: isWatching ? 'development' : 'production',
      source: { entry: { main: entry } },
      output: {
        target: 'node',
        minify: !isWatching,
        module: false,
        autoExternal: false,
        filename: { js: 'main.cjs' },
      },
      plugins: [openapiHooks(options)],
    }
    const rsbuild = await createRsbuild({ cwd: root, config })
    rsbuild.onAfterEnvironmentCompile(({ stats }) => void reportStats(stats))
    if (!isWatching) return rsbuild.build().catch(() => {})
    const { close } = await rsbuild.build({ watch: true })
    untilDisconnect(close)
  },

  async rollup() {
    process.chdir(root)
    const { rollup, watch } = await import('rollup')
    const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const plugins = [nodeResolve(), openapiHooks(options)]
    return runRollup(rollup, watch, { input: entry, external: [/^react/], plugins })
  },

  async rolldown() {
    const { rolldown, watch } = await import('rolldown')
    return runRollup(rolldown, watch, { cwd: root, input: entry, plugins: [openapiHooks(options)] })
  },

  async esbuild() {
    const esbuild = await import('esbuild')
    const textOf = ({ location: at, text }) =>
      at ? `${at.file}:${at.line}:${at.column}: ${text}` : text
    const reporter = {
      name: 'reporter',
      setup: ({ onEnd }) => onEnd(({ errors }) => void report(errors.map(textOf))),
    }
    const config = {
      absWorkingDir: root,
      entryPoints: [entry],
      bundle: true,
      platform: 'node',
      outfile: join(dist, 'main.cjs'),
      plugins: [openapiHooks(options), reporter],
    }
    if (!isWatching) return esbuild.build(config).catch(() => {})
    const context = await esbuild.context(config)
    await context.watch()
    untilDisconnect(() => context.dispose())
  },

  async vite() {
    const vite = await import('vite')
    const built = vite.build({
      root,
      build: { ssr: entry, watch: isWatching ? {} : null, rolldownOptions: { output } },
      plugins: [openapiHooks(options)],
    })
    return isWatching ? followEvents(await built) : reportOutcome(built)
  },
}

await runners[bundler]()
