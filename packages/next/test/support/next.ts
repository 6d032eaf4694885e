import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { vi } from 'vitest'

const LOOPBACK_ONLY = fileURLToPath(new URL('loopback-only.cjs', import.meta.url))

/** Keeps Next off the network. */
export const OFFLINE = {
  NEXT_TELEMETRY_DISABLED: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(LOOPBACK_ONLY)}`,
}

/** Runs Next as from a terminal that knows nothing of this test run. */
export function runNext(cwd: string, args: string[], variables: Record<string, string> = {}) {
  const env: NodeJS.ProcessEnv = { ...process.env, ...OFFLINE, ...variables }
  for (const name of Object.keys(env)) if (/^(VITEST|NODE_ENV)/.test(name)) delete env[name]
  const bin = createRequire(`${cwd}/`).resolve('next/dist/bin/next')
  const child = spawn(process.execPath, [bin, ...args], { cwd, env })
  const exitCode = once(child, 'close').then(([code]) => code)
  let text = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk))
  const stop = async () => {
    child.kill()
    await exitCode
  }
  return { exitCode, output: () => stripVTControlCharacters(text), stop }
}

/** Starts `next dev` or `next start` on a free port. */
export async function serveNext(cwd: string, args: string[], variables?: Record<string, string>) {
  const next = runNext(cwd, [...args, '--hostname', '127.0.0.1', '--port', '0'], variables)
  const address = () => {
    const [, url] = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(next.output()) ?? []
    if (!url) throw new Error(`Next did not start:\n${next.output()}`)
    return url
  }
  try {
    return { ...next, url: await vi.waitFor(address, { timeout: 120_000 }) }
  } catch (error) {
    await next.stop()
    throw error
  }
}
