import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type Backend, defineSetup } from '../support/backend.ts'
import { startServer } from '../support/server.ts'

const SERVER = join(import.meta.dirname, 'server')
const PACKAGES = ['python3-djangorestframework-spectacular', 'python3-django-filters']

// Another Python on PATH would not see Debian's packages.
const PYTHON = '/usr/bin/python3'

const exec = promisify(execFile)

async function installFromDebian() {
  const isInstalled = await exec(PYTHON, ['-c', 'import django_filters, drf_spectacular']).then(
    () => true,
    () => false,
  )
  if (isInstalled) return
  if (process.getuid?.() !== 0) {
    throw new Error(`These tests need Django. Run: sudo apt-get install ${PACKAGES.join(' ')}`)
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  await exec('apt-get', ['update'], { env })
  await exec('apt-get', ['install', '--yes', '--no-install-recommends', ...PACKAGES], { env })
}

export const backend: Backend = {
  heading: 'Django REST framework',
  specPath: '/api/default-schema/',
  async start({ port, specUrl, folder }) {
    await installFromDebian()
    const env = { ...process.env, DATA_DIR: folder, PYTHONDONTWRITEBYTECODE: '1' }
    const options = { cwd: SERVER, env }
    await exec(PYTHON, ['manage.py', 'migrate', '--run-syncdb'], options)
    const address = `127.0.0.1:${port}`
    return startServer([PYTHON, 'manage.py', 'runserver', '--noreload', address], options, specUrl)
  },
}

export default defineSetup(backend)
