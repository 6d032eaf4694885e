import { join } from 'node:path'
import { run } from '../../support/commands.ts'
import { type Backend, defineSetup } from '../support/backend.ts'
import { startServer } from '../support/server.ts'

const SERVER = join(import.meta.dirname, 'server')

// The only install script is the telemetry of @nestjs/swagger.
const INSTALL_FLAGS = ['--ignore-scripts', '--no-package-lock', '--no-audit', '--no-fund']

export const backend: Backend = {
  heading: 'NestJS',
  specPath: '/api-json',
  async build() {
    await run(SERVER, 'npm', 'install', '--no-update-notifier', ...INSTALL_FLAGS)
    await run(SERVER, 'nest', 'build')
  },
  start({ port, specUrl }) {
    const env = { ...process.env, PORT: `${port}` }
    return startServer([process.execPath, 'dist/main.js'], { cwd: SERVER, env }, specUrl)
  },
}

export default defineSetup(backend)
