import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url))

/** What the test runner and its package manager set, and a user's shell would not have. */
const INHERITED = /^(NODE_ENV|NODE_PATH|FORCE_COLOR|VITEST.*|npm_(package|lifecycle)_.*)$/

/** The project's own commands come first, and the checkout's cannot stand in for them. */
function environmentOf(cwd: string) {
  const path = (process.env.PATH ?? '').split(delimiter).filter((dir) => !dir.startsWith(CHECKOUT))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    PATH: [join(cwd, 'node_modules/.bin'), ...path].join(delimiter),
    NO_COLOR: '1',
    NEXT_TELEMETRY_DISABLED: '1',
  }
}

/** Returns what the command printed, or rejects with it. */
export function run(cwd: string, command: string, ...args: string[]) {
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: environmentOf(cwd) }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout + stderr)
    })
  })
}

/** Starts a server, and resolves once it has printed its loopback address. */
export async function serve(cwd: string, command: string, ...args: string[]) {
  const child = spawn(command, args, { cwd, env: environmentOf(cwd) })
  const exited = once(child, 'exit')
  let output = ''
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output)
      if (address) resolve(address[0])
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    exited.then(() => reject(new Error(`${command} ended:\n${output}`)), reject)
  })
  const stop = async () => {
    child.kill()
    await exited
  }
  return { url, stop }
}
