import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import type { Config } from '../../src/config/options.ts'
import { resolveConfig } from '../../src/config/resolve.ts'
import { Project } from '../../src/plugin/project.ts'

/** A spec, as JSON text, with a GET operation of each name. */
export function specWith(...names: string[]) {
  const get = (operationId: string) => ({ operationId, responses: { 204: { description: 'ok' } } })
  const paths = Object.fromEntries(names.map((name) => [`/${name}`, { get: get(name) }]))
  return JSON.stringify({ openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths })
}

export const readText = (...path: string[]) => readFileSync(join(...path), 'utf8')

function eachFile<Value>(folder: string, describe: (file: string) => Value) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
  const files = paths.filter((path) => statSync(join(folder, path)).isFile())
  return Object.fromEntries(files.map((path) => [path, describe(join(folder, path))]))
}

export const readFolder = (folder: string) => eachFile(folder, (file) => readText(file))

/** Differs once any file has been written, even with the same bytes. */
export const readStamps = (folder: string) =>
  eachFile(folder, (file) => {
    const { ino, mtimeNs } = statSync(file, { bigint: true })
    return `${ino} ${mtimeNs}`
  })

export const eventually = <Value>(check: () => Value) =>
  vi.waitFor(check, { timeout: 40_000, interval: 10 })

/** A project that records what it logs, and is closed when the test ends. */
export function openProject(root: string, config: Config = {}) {
  const log = { info: [] as string[], warn: [] as string[], error: [] as string[] }
  const project = new Project(resolveConfig(config, root), {
    info: (line) => log.info.push(line),
    warn: (line) => log.warn.push(line),
    error: (line) => log.error.push(line),
  })
  onTestFinished(() => project.close())
  return { project, log }
}

/** Follows the spec as a dev server does. Resolves once the first run has written its types. */
export async function serveIn(root: string, config: Config = {}) {
  const { project, log } = openProject(root, config)
  const runs: unknown[] = []
  await project.serve({ onRun: (run) => runs.push(run) })
  await Promise.all(project.generators.map((generator) => generator.idle()))
  const output = join(root, 'generated/api')
  const shows = (text: string, file = 'index.js') =>
    eventually(() => {
      if (!readText(output, file).includes(text)) throw new Error(`${file} lacks ${text}`)
    })
  return { project, log, runs, output, shows }
}
