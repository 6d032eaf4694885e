import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { CHECKOUT, run } from '../../support/commands.ts'
import { findFreePort } from './server.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where the backend listens, such as `http://127.0.0.1:40123`. */
    origin: string
    /** The backend's folder in this package. */
    root: string
  }
}

export interface Backend {
  /** The heading of the backend's recipe in docs/backends.md. */
  heading: string
  specPath: string
  /** The options that `virtual:checked` needs for the backend's responses to be valid. */
  checkedOptions?: object
  /** Builds the server once, however many times it is started. */
  build?(): Promise<void>
  /** Installs and starts the server, with its data in `folder`. Returns a function that stops it. */
  start(where: { port: number; specUrl: string; folder: string }): Promise<() => Promise<void>>
}

export const CLI = join(CHECKOUT, 'bin/openapi-hooks.js')

/** Returns the files of a recipe. Each code block names its file in a comment on its first line. */
function readRecipe(heading: string, origin: string) {
  const sections = readFileSync(join(CHECKOUT, 'docs/backends.md'), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? ''
  return [...section.matchAll(/^```(?:ts|yaml)\n((?:\/\/|#) (\S+)\n.*?)^```/gms)].map(
    ([, code = '', name = '']) => ({ name, code: code.replace(/http:\/\/localhost:\d+/g, origin) }),
  )
}

/**
 * Generates two APIs from the served spec. `virtual:api` follows the recipe in the docs, and
 * `virtual:checked` has only the options that validate responses.
 */
async function generateClients(
  client: string,
  { heading, checkedOptions }: Backend,
  specUrl: string,
) {
  const checked = {
    name: 'checked',
    input: specUrl,
    zod: { validate: 'response' },
    ...checkedOptions,
  }
  const files = [
    ...readRecipe(heading, new URL(specUrl).origin),
    { name: 'checked.config.js', code: `export default ${JSON.stringify(checked)}` },
  ]
  rmSync(client, { recursive: true, force: true })
  mkdirSync(client)
  for (const { name, code } of files) writeFileSync(join(client, name), code)
  await run(client, process.execPath, CLI, 'generate', '--config', 'checked.config.js')
  await run(client, process.execPath, CLI, 'generate')
}

/** Starts a server of the backend, with an empty database of its own. */
export async function launchBackend({ specPath, start }: Backend) {
  const port = await findFreePort()
  const origin = `http://127.0.0.1:${port}`
  const specUrl = origin + specPath
  const folder = mkdtempSync(join(tmpdir(), 'openapi-hooks-backend-'))
  const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  try {
    const stopServer = await start({ port, specUrl, folder })
    return { origin, specUrl, folder, stop: () => stopServer().finally(removeFolder) }
  } catch (error) {
    removeFolder()
    throw error
  }
}

/** Returns the global setup of a backend's tests. */
export const defineSetup = (backend: Backend) => async (project: TestProject) => {
  const { root } = project.config
  await backend.build?.()
  const { origin, specUrl, stop } = await launchBackend(backend)
  try {
    await generateClients(join(root, 'client'), backend, specUrl)
  } catch (error) {
    await stop()
    throw error
  }
  project.provide('origin', origin)
  project.provide('root', root)
  return stop
}
