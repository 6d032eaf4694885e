import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { getChildScript } from './packages.js'

export const TIMEOUT_MS = 15 * 60_000

/** Turns off telemetry and update checks, and drops Node settings that could favor a tool. */
export const QUIET_ENV = {
  ...process.env,
  DO_NOT_TRACK: '1',
  KUBB_DISABLE_TELEMETRY: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
  SCARF_ANALYTICS: 'false',
  NO_UPDATE_NOTIFIER: '1',
  NO_COLOR: '1',
  NODE_OPTIONS: undefined,
  NODE_COMPILE_CACHE: undefined,
}

/** Returns the line of a tool's output that best explains why it failed. */
export function findErrorLine(output) {
  const lines = output.split('\n').filter((line) => line.trim() && !/^\s+(at|throw) /.test(line))
  const line = lines.find((each) => /error|unsupported|fail/i.test(each)) ?? lines.at(-1)
  return line?.trim().slice(0, 240) ?? 'no output'
}

/** Runs a script with the current Node binary. The measured time includes Node's startup. */
export async function runNode(args, cwd) {
  const start = performance.now()
  const child = spawn(process.execPath, ['--require', getChildScript('report-peak.cjs'), ...args], {
    cwd,
    env: QUIET_ENV,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: TIMEOUT_MS,
  })
  const streams = Promise.all(child.stdio.slice(1).map((stream) => text(stream)))
  const [status, signal] = await once(child, 'exit')
  const ms = performance.now() - start
  const [stdout, stderr, peak] = await streams
  if (signal) throw new Error(`ended by ${signal}: ${findErrorLine(stderr)}`)
  return { ms, peak: Number(peak), status, output: `${stderr}\n${stdout}` }
}

/** Runs a script that prints its figures as JSON on its last line, and returns them. */
export async function runForFigures(args, cwd) {
  const { status, output } = await runNode(args, cwd)
  if (status !== 0) throw new Error(findErrorLine(output))
  return JSON.parse(output.trim().split('\n').at(-1))
}
