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

interface Backend {
  /** The heading of the backend's recipe in docs/backends.md. */
  heading: string
  specPath: string
  /** Installs and starts the server, with its data in `folder`. Returns a function that stops it. */
  start(where: { port: number; specUrl: string; folder: string }): Promise<() => Promise<void>>
}

const CLI = join(CHECKOUT, 'bin/openapi-hooks.js')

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
 * `virtual:checked` has no option but the validation of responses.
 */
async function generateClients(client: string, heading: string, specUrl: string) {
  const checked = { name: 'checked', input: specUrl, zod: { validate: 'response' } }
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

/** Returns the global setup of a backend's tests. */
export const defineBackend =
  ({ heading, specPath, start }: Backend) =>
  async (project: TestProject) => {
    const { root } = project.config
    const port = await findFreePort()
    const origin = `http://127.0.0.1:${port}`
    const specUrl = origin + specPath
    const folder = mkdtempSync(join(tmpdir(), 'openapi-hooks-backend-'))
    let stop: (() => Promise<void>) | undefined
    const tearDown = async () => {
      await stop?.()
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    }
    try {
      stop = await start({ port, specUrl, folder })
      await generateClients(join(root, 'client'), heading, specUrl)
    } catch (error) {
      await tearDown()
      throw error
    }
    project.provide('origin', origin)
    project.provide('root', root)
    return tearDown
  }
