import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium, type Page } from 'playwright-core'

export type { Browser, Page }

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome']

// The tests need nothing but their own loopback servers.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const candidates = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name)))
  const executablePath = candidates.find(existsSync)
  if (!executablePath) throw new Error(`Browser tests need one of ${PROGRAMS.join(', ')} on PATH.`)
  return chromium.launch({ executablePath, args: FLAGS })
}

/** Returns a function that checks that the page has not been reloaded since this call. */
export async function markDocument(page: Page): Promise<() => Promise<boolean>> {
  const origin = () => page.evaluate(() => performance.timeOrigin)
  const marked = await origin()
  return async () => (await origin()) === marked
}
