import { execFile } from 'node:child_process'
import { chownSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type Backend, defineSetup } from '../support/backend.ts'
import { installFromConda } from '../support/conda.ts'
import { startServer } from '../support/server.ts'
import { LOGIN } from './login.ts'

/** Gitea refuses to run as root. */
const NOBODY = { username: 'nobody', uid: 65534, gid: 65534 }
const USER = userInfo().uid === 0 ? NOBODY : userInfo()

/** Returns how to run a command of the Gitea that is installed in `folder`. */
function buildCommand(folder: string, ...args: string[]) {
  const { username, uid, gid } = USER
  const env = { HOME: folder, USER: username, GITEA_WORK_DIR: folder, PATH: process.env.PATH }
  return {
    file: join(folder, 'gitea'),
    args: [...args, '--config', join(folder, 'app.ini')],
    options: { cwd: folder, uid, gid, env },
  }
}

export async function runGitea(folder: string, ...command: string[]) {
  const { file, args, options } = buildCommand(folder, ...command)
  await promisify(execFile)(file, args, options)
}

export const backend: Backend = {
  heading: 'Gitea',
  specPath: '/swagger.v1.json',
  checkedOptions: { responseProperties: 'nullable' },
  async start({ port, specUrl, folder }) {
    const { file, args, options } = buildCommand(folder, 'web')
    // The user may not be able to read the checkout, so the program is copied.
    copyFileSync(join(await installFromConda(['gitea=1.25.5']), 'gitea'), file)
    const config = join(folder, 'app.ini')
    const settings = readFileSync(join(import.meta.dirname, 'app.ini'), 'utf8')
    const address = `HTTP_PORT = ${port}\nROOT_URL = http://127.0.0.1:${port}/`
    writeFileSync(config, `RUN_USER = ${USER.username}\n${settings}\n[server]\n${address}\n`)
    for (const path of [folder, config]) chownSync(path, USER.uid, USER.gid)

    await runGitea(folder, 'migrate')
    await runGitea(
      folder,
      ...['admin', 'user', 'create', '--admin', '--must-change-password=false'],
      ...['--username', LOGIN.username, '--password', LOGIN.password],
      ...['--email', 'admin@example.com'],
    )
    return startServer([file, ...args], options, specUrl)
  },
}

export default defineSetup(backend)
