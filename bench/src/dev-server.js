import { fork } from 'node:child_process'
import { on, once } from 'node:events'
import { getChildScript } from './packages.js'
import { findErrorLine, QUIET_ENV, TIMEOUT_MS } from './process.js'

/** Runs Vite in an app's folder until the `use` callback finishes. */
export async function withDevServer(folder, use) {
  const child = fork(getChildScript('vite.js'), { cwd: folder, env: QUIET_ENV, silent: true })
  const closed = once(child, 'close')
  const stop = new AbortController()
  const messages = on(child, 'message', { signal: stop.signal })
  const received = []
  let log = ''
  child.stdout.resume()
  child.stderr.on('data', (chunk) => {
    log += chunk
  })
  closed.then(() => stop.abort())

  /** Resolves with the oldest unread message of this type. */
  async function waitForMessage(type) {
    const timer = setTimeout(() => stop.abort(), TIMEOUT_MS)
    try {
      for (;;) {
        const index = received.findIndex((message) => message.type === type)
        if (index >= 0) return received.splice(index, 1)[0]
        received.push((await messages.next()).value[0])
      }
    } catch {
      throw new Error(`the dev server never sent "${type}": ${findErrorLine(log)}`)
    } finally {
      clearTimeout(timer)
    }
  }

  try {
    return await use(waitForMessage)
  } finally {
    child.kill()
    await closed
  }
}
