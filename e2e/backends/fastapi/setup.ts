import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { run } from '../../support/commands.ts'
import { type Backend, CLI, defineSetup } from '../support/backend.ts'
import { installFromConda } from '../support/conda.ts'
import { startServer } from '../support/server.ts'

export const backend: Backend = {
  heading: 'FastAPI',
  specPath: '/openapi.json',
  async start({ port, specUrl }) {
    const bin = await installFromConda([
      'python=3.12',
      'fastapi=0.136',
      'uvicorn',
      'python-multipart',
    ])
    return startServer(
      [join(bin, 'python'), '-m', 'uvicorn', 'main:app', '--host=127.0.0.1', `--port=${port}`],
      { cwd: join(import.meta.dirname, 'server') },
      specUrl,
    )
  },
}

/** Generates `virtual:bigints` and `virtual:digits`, one for each mode of `convert.int64`. */
async function generateConvertedClients(client: string, input: string) {
  for (const [name, int64] of Object.entries({ bigints: 'bigint', digits: 'string' })) {
    const convert = { int64, dates: true, camelCase: true }
    const options = { name, input, convert, zod: { validate: 'both' } }
    writeFileSync(join(client, `${name}.config.js`), `export default ${JSON.stringify(options)}`)
    await run(client, process.execPath, CLI, 'generate', '--config', `${name}.config.js`)
  }
}

export default async function setUp(project: TestProject) {
  const stop = await defineSetup(backend)(project)
  const { root, origin } = project.getProvidedContext()
  try {
    await generateConvertedClients(join(root, 'client'), origin + backend.specPath)
  } catch (error) {
    await stop()
    throw error
  }
  return stop
}
