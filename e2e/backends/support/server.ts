import { type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const START_TIMEOUT_MS = 120_000

/** Asks the system for a port on loopback, for a server that must know its own URL in advance. */
export async function findFreePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Starts a server, waits until it serves `readyUrl`, and returns a function that stops it. */
export async function startServer(
  [command, ...args]: [string, ...string[]],
  options: SpawnOptions,
  readyUrl: string,
) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  let log = ''
  let isRunning = true
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (log += text))
  const exited = once(child, 'exit')
    .catch((error) => (log += error))
    .finally(() => (isRunning = false))
  const stop = async () => {
    child.kill('SIGKILL')
    await exited
  }

  for (const deadline = Date.now() + START_TIMEOUT_MS; isRunning && Date.now() < deadline; ) {
    const response = await fetch(readyUrl).catch(() => undefined)
    await response?.body?.cancel()
    if (response?.ok) return stop
    await sleep(200)
  }
  await stop()
  throw new Error(`${command} did not serve ${readyUrl}:\n${log}`)
}
