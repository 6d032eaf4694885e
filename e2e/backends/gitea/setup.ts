import { execFileSync } from 'node:child_process'
import { chownSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { defineBackend } from '../support/backend.ts'
import { installFromConda } from '../support/conda.ts'
import { startServer } from '../support/server.ts'
import { LOGIN } from './login.ts'

/** Gitea refuses to run as root. */
const NOBODY = { username: 'nobody', uid: 65534, gid: 65534 }

export default defineBackend({
  heading: 'Gitea',
  specPath: '/swagger.v1.json',
  async start({ port, specUrl, folder }) {
    const { username, uid, gid } = userInfo().uid === 0 ? NOBODY : userInfo()
    // That user may not be able to read the checkout, so the program is copied.
    const [gitea, config] = [join(folder, 'gitea'), join(folder, 'app.ini')]
    copyFileSync(join(await installFromConda(['gitea=1.25.5']), 'gitea'), gitea)
    const settings = readFileSync(join(import.meta.dirname, 'app.ini'), 'utf8')
    const address = `HTTP_PORT = ${port}\nROOT_URL = http://127.0.0.1:${port}/`
    writeFileSync(config, `RUN_USER = ${username}\n${settings}\n[server]\n${address}\n`)
    for (const path of [folder, config]) chownSync(path, uid, gid)

    const env = { HOME: folder, USER: username, GITEA_WORK_DIR: folder, PATH: process.env.PATH }
    const options = { cwd: folder, uid, gid, env }
    const runGitea = (...args: string[]) =>
      execFileSync(gitea, [...args, '--config', config], options)
    runGitea('migrate')
    runGitea(
      ...['admin', 'user', 'create', '--admin', '--must-change-password=false'],
      ...[
        '--username',
        LOGIN.username,
        '--password',
        LOGIN.password,
        '--email',
        'admin@example.com',
      ],
    )
    return startServer([gitea, 'web', '--config', config], options, specUrl)
  },
})
