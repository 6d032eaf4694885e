import { join } from 'node:path'
import { type Backend, defineSetup } from '../support/backend.ts'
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

export default defineSetup(backend)
