import { getErrorMessage } from '../../diagnostics/error.ts'
import { createFileTooLargeError, MAX_BYTES } from '../limits.ts'

export interface Download {
  bytes: Buffer
  /** The final URL after redirects. */
  url: string
  etag?: string | undefined
  lastModified?: string | undefined
}

export interface DownloadOptions {
  /**
   * Returns the headers for one request in a redirect chain, so that credentials never follow a
   * redirect to another origin.
   */
  getHeaders(url: URL): Record<string, string>
  /** An earlier download. It makes the request conditional, and is returned on a 304. */
  cached: Download | undefined
  /** How long to wait for the response, and then for each chunk of its body. */
  timeoutMs: number
  signal: AbortSignal
}

/** A failed download. `isRetryable` is true when the server seems to be down temporarily. */
export class DownloadError extends Error {
  readonly isRetryable: boolean
  readonly status: number | undefined

  constructor(message: string, isRetryable: boolean, status?: number) {
    super(message)
    this.isRetryable = isRetryable
    this.status = status
  }
}

const MAX_REDIRECTS = 10

/** Formats a URL without its credentials, query and fragment, which may contain secrets. */
export const toDisplayUrl = (url: URL): string => url.origin + url.pathname

/** Removes the user name, password and fragment. `fetch` rejects a URL that has credentials. */
export const stripCredentials = ({ origin, pathname, search }: URL): URL =>
  new URL(origin + pathname + search)

export const isWebUrl = (url: URL): boolean => /^https?:$/.test(url.protocol)

function buildRequestHeaders(url: URL, { getHeaders, cached }: DownloadOptions): Headers {
  const headers = new Headers({ accept: 'application/json, application/yaml;q=0.9, */*;q=0.5' })
  for (const [name, value] of Object.entries(getHeaders(url))) headers.set(name, value)
  if (cached?.url !== url.href) return headers
  if (cached.etag) headers.set('if-none-match', cached.etag)
  else if (cached.lastModified) headers.set('if-modified-since', cached.lastModified)
  // Without this header, `fetch` adds `no-cache`, and Express then never responds with 304.
  headers.set('cache-control', 'max-age=0')
  return headers
}

async function readBody(response: Response, url: URL, onChunk: () => void): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > MAX_BYTES) throw createFileTooLargeError(toDisplayUrl(url))
    chunks.push(chunk)
    onChunk()
  }
  return Buffer.concat(chunks)
}

/**
 * Last-Modified has one-second resolution, so it is ignored when it equals Date. A second change
 * within that second would go unnoticed.
 */
function getReliableLastModified({ headers }: Response): string | undefined {
  const modified = headers.get('last-modified') ?? undefined
  return modified === headers.get('date') ? undefined : modified
}

async function fetchWithRedirects(
  start: URL,
  options: DownloadOptions,
  onProgress: () => void,
): Promise<Download> {
  let url = start
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await fetch(url, {
      headers: buildRequestHeaders(url, options),
      redirect: 'manual',
      signal: options.signal,
    })
    const { ok, status, headers } = response
    onProgress()
    if (ok) {
      const bytes = await readBody(response, url, onProgress)
      return {
        bytes,
        url: url.href,
        etag: headers.get('etag') ?? undefined,
        lastModified: getReliableLastModified(response),
      }
    }
    await response.body?.cancel()
    if (status === 304 && options.cached) return options.cached
    const location = status < 400 ? headers.get('location') : null
    if (!location) {
      const isRetryable = status >= 500 || status === 408 || status === 429
      throw new DownloadError(`the server responded with status ${status}`, isRetryable, status)
    }
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined
    if (!next || !isWebUrl(next) || next.username || next.password) {
      throw new DownloadError('it redirects to an invalid or unsupported URL', false)
    }
    url = next
  }
  throw new DownloadError('too many redirects', false)
}

/** Downloads a file in a single attempt, without retries. */
export async function download(url: URL, options: DownloadOptions): Promise<Download> {
  const timeout = new AbortController()
  const timer = setTimeout(() => timeout.abort(), options.timeoutMs)
  try {
    const signal = AbortSignal.any([timeout.signal, options.signal])
    return await fetchWithRedirects(url, { ...options, signal }, () => timer.refresh())
  } catch (error) {
    if (timeout.signal.aborted) {
      throw new DownloadError(`timed out after ${options.timeoutMs / 1000} s`, true)
    }
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined
    // `fetch` reports a connection error as the `cause` of its own error.
    if (cause || options.signal.aborted) {
      throw new DownloadError(cause?.message || cause?.code || getErrorMessage(error), true)
    }
    throw error
  } finally {
    clearTimeout(timer)
  }
}
