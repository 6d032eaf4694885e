// Installs the peers, then starts the benchmark on the Node version that they need.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readFlags } from './src/flags.js'
import { BENCH, getInstalledVersion, readManifest } from './src/packages.js'
import { QUIET_ENV } from './src/process.js'

function runOrExit(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

const args = process.argv.slice(2)
// Report an invalid flag before the slow install.
readFlags(args)

const isWindows = process.platform === 'win32'
const node = join(BENCH, 'node_modules/node/bin', isWindows ? 'node.exe' : 'node')
const wanted = Object.entries(readManifest(BENCH).dependencies)
if (!existsSync(node) || wanted.some(([name, version]) => getInstalledVersion(name) !== version)) {
  console.error('Installing the peers')
  runOrExit('npm', ['install'], { cwd: BENCH, env: QUIET_ENV, shell: isWindows })
}

// Package managers run scripts in the root, but the spec's path is relative to the user's folder.
runOrExit(node, [join(BENCH, 'src/main.js'), ...args], { cwd: process.env.INIT_CWD })
