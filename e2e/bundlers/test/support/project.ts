import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify, stripVTControlCharacters } from 'node:util'
import { onTestFinished } from 'vitest'
import { sendJson, startServer } from '../../../../packages/core/test/support/server.ts'
import { makeProject, type TestProject } from '../../../../packages/vite/test/support/project.ts'

export const BUNDLERS = ['webpack', 'rspack', 'rsbuild', 'rollup', 'rolldown', 'esbuild', 'vite']

const DRIVER = fileURLToPath(new URL('driver.js', import.meta.url))
const MODULES = fileURLToPath(new URL('../../node_modules/', import.meta.url))
const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV)/.test(name))
const env = Object.fromEntries(inherited)

/** An API that answers with the path it was asked for. */
export const echo = await startServer(({ url }, response) => sendJson(response, url))

export const MAIN = `import { listPets } from 'virtual:api'
import { client } from 'virtual:api/client'
client.configure({ baseUrl: '${echo.url}' })
listPets().then(console.log)`

export const configFile = (options: object) => ({
  'openapi-hooks.config.ts': `export default ${JSON.stringify(options)} as object`,
})

export function makeApp(files: Record<string, string> = {}) {
  const project = makeProject({ 'src/main.js': MAIN, ...files })
  for (const name of [
    'webpack',
    'webpack-cli',
    '@rspack',
    '@rsbuild',
    'rollup',
    'rolldown',
    'esbuild',
  ]) {
    symlinkSync(join(MODULES, name), project.path(`node_modules/${name}`), 'junction')
  }
  return project
}

/** Returns what the script printed, or rejects if it failed. */
export async function node({ root }: TestProject, ...args: string[]) {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, env })
  return stdout.trim()
}

export const runBundle = (project: TestProject) => node(project, 'dist/main.cjs')

/** The working directory is not the project's, so the plugin has to ask the bundler for the root. */
export function startBundler(bundler: string, mode: 'build' | 'watch', { root }: TestProject) {
  const child = fork(DRIVER, [bundler, mode, root], { env, execArgv: [], silent: true })
  const exitCode = once(child, 'exit').then(([code, signal]) => code ?? signal)
  onTestFinished(async () => {
    child.kill()
    await exitCode
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (log += text))
  const builds: string[] = []
  child.on('message', (errors: string[]) =>
    builds.push(stripVTControlCharacters(errors.join('\n'))),
  )
  return {
    /** The errors of each build so far, as one text. */
    builds,
    errors: () => builds.at(-1),
    log: () => stripVTControlCharacters(log),
    exitCode,
    stop: () => child.disconnect(),
  }
}

/** Resolves once the process has exited by itself. */
export async function build(bundler: string, project: TestProject) {
  const run = startBundler(bundler, 'build', project)
  const exitCode = await run.exitCode
  if (exitCode !== 0) throw new Error(`${bundler} exited with ${exitCode}:\n${run.log()}`)
  return { errors: run.errors(), log: run.log() }
}
