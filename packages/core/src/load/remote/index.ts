import { setTimeout as sleep } from 'node:timers/promises'
import type { UrlInput } from '../../config/options.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { hashContent } from '../../utils/hash.ts'
import { decodePercentEscapes } from '../refs/pointer.ts'
import type { OpenedFile } from '../source.ts'
import {
  type Download,
  DownloadError,
  download,
  stripCredentials,
  toDisplayUrl,
} from './download.ts'

/** Stores the download of each file from the last successful run, for use by later processes. */
export interface RemoteCache {
  read(href: string): Download | undefined
  write(href: string, download: Download): void
}

interface RetryPolicy {
  timeoutMs: number
  /** The shorter timeout for a dev server that can fall back to the cache. It does not retry. */
  fallbackTimeoutMs: number
  /** The delay before each retry. */
  backoffMs: number[]
}

/** The policy is exported so that tests can shorten the delays. */
export const RETRY_POLICY: RetryPolicy = {
  timeoutMs: 15_000,
  fallbackTimeoutMs: 2000,
  backoffMs: [300, 1200],
}

/** A limit is needed because a server could generate an endless chain of references. */
const MAX_FILES = 10_000

interface RemoteFile extends OpenedFile {
  download?: Download
  /** The reason that the server was unavailable, if it was. */
  outage?: string | undefined
}

const toRemoteFile = (download: Download): RemoteFile => ({
  download,
  hash: hashContent(download.bytes),
  bytes: download.bytes,
  url: download.url,
})

function suggestDownloadFix({ status, isRetryable }: DownloadError): string {
  if (status === 401 || status === 403) return 'Send credentials with `input: { url, headers }`.'
  if (isRetryable) return 'Check that the server is running and can be reached from here.'
  return 'Check the URL.'
}

function toFailedFile(url: URL, cause: DownloadError): RemoteFile {
  const { message, isRetryable } = cause
  const error = createError(
    'unreadable',
    `${toDisplayUrl(url)} could not be fetched: ${message}.`,
    suggestDownloadFix(cause),
  )
  return { hash: message, error, outage: isRetryable ? message : undefined }
}

/** Downloads the remote files of one API. Each file is fetched once, and again on `poll`. */
export class RemoteFiles {
  /** Whether to use the cached download when the server is down. This is true in development. */
  shouldFallBackToCache = false
  readonly #specUrl: URL | undefined
  readonly #headers: Record<string, string>
  readonly #cache: RemoteCache
  readonly #warn: (warning: Diagnostic) => void
  readonly #files = new Map<string, RemoteFile>()
  readonly #lastGoodDownloads = new Map<string, Download>()
  #abortController = new AbortController()

  constructor(
    input: UrlInput | undefined,
    cache: RemoteCache,
    warn: (warning: Diagnostic) => void,
  ) {
    const specUrl = input && new URL(input.url)
    const credentials =
      specUrl?.username || specUrl?.password
        ? decodePercentEscapes(`${specUrl.username}:${specUrl.password}`)
        : undefined
    const basicAuth = credentials && {
      authorization: `Basic ${Buffer.from(credentials).toString('base64')}`,
    }
    const customHeaders = Object.entries(input?.headers ?? {}).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    )
    this.#specUrl = specUrl && stripCredentials(specUrl)
    this.#headers = { ...basicAuth, ...Object.fromEntries(customHeaders) }
    this.#cache = cache
    this.#warn = warn
  }

  /** The URL of the root spec without credentials, or undefined when the spec is not remote. */
  get specUrl(): URL | undefined {
    return this.#specUrl
  }

  /** Whether the latest request for any file found its server unavailable. */
  get isDown(): boolean {
    return [...this.#files.values()].some(({ outage }) => outage)
  }

  /** Returns the latest result for a URL without making a request. */
  peek(href: string): OpenedFile | undefined {
    return this.#files.get(href)
  }

  async get(url: URL): Promise<OpenedFile> {
    if (this.#files.size >= MAX_FILES) {
      throw createError(
        'too-large',
        `The spec refers to more than ${MAX_FILES} URLs.`,
        'Bundle it into fewer files.',
      )
    }
    const existing = this.#files.get(url.href)
    if (existing) return existing
    if (this.shouldFallBackToCache && this.#getLastGoodDownload(url)) {
      return this.#fetchWithRetry(url, RETRY_POLICY.fallbackTimeoutMs, [])
    }
    return this.#fetchWithRetry(url, RETRY_POLICY.timeoutMs, RETRY_POLICY.backoffMs)
  }

  /**
   * Call this before a run. A build fetches every file again. A dev server fetches again only the
   * failed files on other origins, because `poll` covers the origin of the spec.
   */
  async prepare(): Promise<void> {
    for (const [href, { error }] of this.#files) {
      const shouldRefetch =
        !this.shouldFallBackToCache || (error && !this.#isSpecOrigin(new URL(href)))
      if (shouldRefetch) this.#files.delete(href)
    }
    if (this.#specUrl) await this.get(this.#specUrl)
  }

  /** Checks the given URLs for changes. Only URLs on the root spec's origin are requested. */
  async poll(hrefs: string[]): Promise<void> {
    const urls = hrefs.map((href) => new URL(href)).filter((url) => this.#isSpecOrigin(url))
    for (const url of urls) await this.#fetchWithRetry(url, RETRY_POLICY.timeoutMs, [])
  }

  /**
   * Caches the downloads. Call this only after a successful run, so that a login page or the
   * response of a half-started server is never cached.
   */
  saveToCache(hrefs: string[]): void {
    for (const href of hrefs) {
      const latest = this.#files.get(href)?.download
      if (!latest || latest === this.#lastGoodDownloads.get(href)) continue
      this.#lastGoodDownloads.set(href, latest)
      this.#cache.write(href, latest)
    }
  }

  /** Aborts the requests that are in flight. */
  abort(): void {
    this.#abortController.abort()
    this.#abortController = new AbortController()
  }

  #isSpecOrigin(url: URL): boolean {
    return url.origin === this.#specUrl?.origin
  }

  #getLastGoodDownload({ href }: URL): Download | undefined {
    const cached = this.#lastGoodDownloads.get(href) ?? this.#cache.read(href)
    if (cached) this.#lastGoodDownloads.set(href, cached)
    return cached
  }

  async #fetchWithRetry(url: URL, timeoutMs: number, backoffMs: number[]): Promise<RemoteFile> {
    const { signal } = this.#abortController
    const previous = this.#files.get(url.href)
    const cached = previous?.download ?? this.#getLastGoodDownload(url)
    const getHeaders = (hop: URL) => (this.#isSpecOrigin(hop) ? this.#headers : {})
    let file: RemoteFile
    try {
      const fresh = await download(url, { getHeaders, cached, timeoutMs, signal })
      file = toRemoteFile(fresh)
    } catch (error) {
      if (!(error instanceof DownloadError)) {
        return this.#setFile(url, { hash: 'unreadable', error: error as Error })
      }
      if (signal.aborted) return toFailedFile(url, error)
      const [delayMs, ...remainingDelays] = backoffMs
      if (error.isRetryable && delayMs !== undefined) {
        await sleep(delayMs)
        return signal.aborted
          ? toFailedFile(url, error)
          : this.#fetchWithRetry(url, timeoutMs, remainingDelays)
      }
      file = this.#fallBackToCache(url, error, previous) ?? toFailedFile(url, error)
    }
    return this.#setFile(url, file)
  }

  #setFile({ href }: URL, file: RemoteFile): RemoteFile {
    this.#files.set(href, file)
    return file
  }

  #fallBackToCache(
    url: URL,
    { isRetryable, message }: DownloadError,
    previous: RemoteFile | undefined,
  ): RemoteFile | undefined {
    const cached =
      isRetryable && this.shouldFallBackToCache ? this.#getLastGoodDownload(url) : undefined
    if (!cached) return undefined
    if (!previous?.outage) {
      const warning = `${toDisplayUrl(url)} could not be fetched: ${message}. Using the cached copy.`
      this.#warn({ code: 'stale-copy', message: warning })
    }
    return { ...toRemoteFile(cached), outage: message }
  }
}
