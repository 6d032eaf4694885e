import { setTimeout as sleep } from 'node:timers/promises'
import type { UrlInput } from '../../config/options.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { hashContent } from '../../utils/hash.ts'
import { percentDecoded } from '../refs/pointer.ts'
import type { OpenedFile } from '../source.ts'
import { type Download, DownloadError, download, publicAddress, withoutLogin } from './download.ts'

/** Keeps the last copy of each file that gave a good run, from one process to the next. */
export interface RemoteCache {
  read(address: string): Download | undefined
  write(address: string, copy: Download): void
}

interface Patience {
  timeoutMs: number
  /** With a copy at hand, a dev server's start waits only this long, and tries once. */
  briefTimeoutMs: number
  /** The pause before each further attempt. */
  backoffMs: number[]
}

/** Exported so that tests need not wait this long. */
export const PATIENCE: Patience = {
  timeoutMs: 15_000,
  briefTimeoutMs: 2000,
  backoffMs: [300, 1200],
}

/** A server may make up files without end. */
const MAX_FILES = 10_000

interface Held extends OpenedFile {
  download?: Download
  /** Why the server could not be asked, when that is so. */
  outage?: string | undefined
}

const heldOf = (download: Download): Held => ({
  download,
  hash: hashContent(download.bytes),
  bytes: download.bytes,
  url: download.url,
})

function failureOf(url: URL, { message, status, isDown }: DownloadError): Held {
  const fix =
    status === 401 || status === 403
      ? 'Send credentials with `input: { url, headers }`.'
      : isDown
        ? 'Check that the server is running and can be reached from here.'
        : 'Check the address.'
  const error = createError(
    'unreadable',
    `${publicAddress(url)} could not be fetched: ${message}.`,
    fix,
  )
  return { hash: message, error, outage: isDown ? message : undefined }
}

/** The files of one API that come over HTTP. Each is fetched once, and then again on `poll`. */
export class Remote {
  /** Whether a server that is down is made up for by the last copy, as it is in development. */
  fallsBack = false
  readonly #spec: URL | undefined
  readonly #headers: Record<string, string>
  readonly #copies: RemoteCache
  readonly #warn: (warning: Diagnostic) => void
  readonly #held = new Map<string, Held>()
  readonly #good = new Map<string, Download>()
  #closing = new AbortController()

  constructor(
    input: UrlInput | undefined,
    copies: RemoteCache,
    warn: (warning: Diagnostic) => void,
  ) {
    const spec = input && new URL(input.url)
    const login =
      spec?.username || spec?.password
        ? percentDecoded(`${spec.username}:${spec.password}`)
        : undefined
    const basic = login && { authorization: `Basic ${Buffer.from(login).toString('base64')}` }
    const given = Object.entries(input?.headers ?? {}).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    )
    this.#spec = spec && withoutLogin(spec)
    this.#headers = { ...basic, ...Object.fromEntries(given) }
    this.#copies = copies
    this.#warn = warn
  }

  /** The spec's own address, when it is a URL. */
  get spec(): URL | undefined {
    return this.#spec
  }

  get isDown(): boolean {
    return [...this.#held.values()].some(({ outage }) => outage)
  }

  /** What is known of a file, without asking. */
  held(address: string): OpenedFile | undefined {
    return this.#held.get(address)
  }

  async get(url: URL): Promise<OpenedFile> {
    if (this.#held.size >= MAX_FILES) {
      throw createError(
        'too-large',
        `The spec refers to more than ${MAX_FILES} web addresses.`,
        'Bundle it into fewer files.',
      )
    }
    const known = this.#held.get(url.href)
    if (known) return known
    const isBrief = this.fallsBack && this.#lastGood(url)
    return isBrief
      ? this.#ask(url, PATIENCE.briefTimeoutMs, [])
      : this.#ask(url, PATIENCE.timeoutMs, PATIENCE.backoffMs)
  }

  /** Called before a run. A build asks again for everything, and dev for what nothing polls. */
  async prepare(): Promise<void> {
    for (const [address, { error }] of this.#held) {
      if (!this.fallsBack || (error && !this.#isOwn(new URL(address)))) this.#held.delete(address)
    }
    if (this.#spec) await this.get(this.#spec)
  }

  /** Asks the spec's own server whether any of these files has changed. */
  async poll(addresses: string[]): Promise<void> {
    const urls = addresses.map((address) => new URL(address)).filter((url) => this.#isOwn(url))
    for (const url of urls) await this.#ask(url, PATIENCE.timeoutMs, [])
  }

  /** Called after a good run. A login page or a half-started server must not become the copy. */
  keep(addresses: string[]): void {
    for (const address of addresses) {
      const copy = this.#held.get(address)?.download
      if (!copy || copy === this.#good.get(address)) continue
      this.#good.set(address, copy)
      this.#copies.write(address, copy)
    }
  }

  /** Ends the requests that are under way. */
  abort(): void {
    this.#closing.abort()
    this.#closing = new AbortController()
  }

  #isOwn(url: URL): boolean {
    return url.origin === this.#spec?.origin
  }

  #lastGood({ href }: URL): Download | undefined {
    const copy = this.#good.get(href) ?? this.#copies.read(href)
    if (copy) this.#good.set(href, copy)
    return copy
  }

  async #ask(url: URL, timeoutMs: number, backoffMs: number[]): Promise<Held> {
    const { signal } = this.#closing
    const before = this.#held.get(url.href)
    const known = before?.download ?? this.#lastGood(url)
    const headersFor = (hop: URL) => (this.#isOwn(hop) ? this.#headers : {})
    let held: Held
    try {
      const fresh = await download(url, { headersFor, known, timeoutMs, signal })
      held = heldOf(fresh)
    } catch (error) {
      if (!(error instanceof DownloadError))
        return this.#hold(url, { hash: 'unreadable', error: error as Error })
      if (signal.aborted) return failureOf(url, error)
      const [pause, ...later] = backoffMs
      if (error.isDown && pause !== undefined)
        return sleep(pause).then(() =>
          signal.aborted ? failureOf(url, error) : this.#ask(url, timeoutMs, later),
        )
      held = this.#madeUpFor(url, error, before) ?? failureOf(url, error)
    }
    return this.#hold(url, held)
  }

  #hold({ href }: URL, held: Held): Held {
    this.#held.set(href, held)
    return held
  }

  #madeUpFor(
    url: URL,
    { isDown, message }: DownloadError,
    before: Held | undefined,
  ): Held | undefined {
    const copy = isDown && this.fallsBack ? this.#lastGood(url) : undefined
    if (!copy) return undefined
    if (!before?.outage) {
      const warning = `${publicAddress(url)} could not be fetched: ${message}. The last copy is used.`
      this.#warn({ code: 'stale-copy', message: warning })
    }
    return { ...heldOf(copy), outage: message }
  }
}
