import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { PACKAGE, readText } from './project.ts'

/** Starts the command that the package's manifest names. `env` adds to the environment. */
export function startCli(root: string, args: string[], env: Record<string, string> = {}) {
  const { bin } = JSON.parse(readText(root, PACKAGE, 'package.json'))
  return spawn(process.execPath, [join(root, PACKAGE, bin['openapi-hooks']), ...args], {
    cwd: root,
    env: { ...process.env, NODE_PATH: undefined, FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
}

/** Runs a line of arguments. It never rejects, since the exit code is part of the promise. */
export async function runCli(root: string, line: string, env?: Record<string, string>) {
  const child = startCli(root, line.split(' ').filter(Boolean), env)
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ])
  return { code: code as number, stdout, stderr }
}

export async function readReport(root: string, line: string) {
  const { code, stdout, stderr } = await runCli(root, `${line} --json`)
  if (!stdout) throw new Error(`\`${line}\` gave no report:\n${stderr}`)
  return { code, report: JSON.parse(stdout) }
}
