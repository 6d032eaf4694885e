import { getErrorMessage } from '../../diagnostics/error.ts'
import { MAX_BYTES, tooManyBytes } from '../limits.ts'

export interface Download {
  bytes: Buffer
  /** Where the redirects ended. */
  url: string
  etag?: string | undefined
  lastModified?: string | undefined
}

export interface DownloadOptions {
  /** Gives the headers for one hop, so that they never follow a redirect to another origin. */
  headersFor(url: URL): Record<string, string>
  /** Asks only for what is newer than this. */
  known: Download | undefined
  /** How long the server may stay silent. */
  timeoutMs: number
  signal: AbortSignal
}

/** The server gave no spec. It `isDown` when trying again may help. */
export class DownloadError extends Error {
  readonly isDown: boolean
  readonly status: number | undefined

  constructor(message: string, isDown: boolean, status?: number) {
    super(message)
    this.isDown = isDown
    this.status = status
  }
}

const MAX_REDIRECTS = 10

/** An address without the parts that may hold a secret. */
export const publicAddress = (url: URL): string => url.origin + url.pathname

/** fetch refuses an address with a user name or password in it. */
export const withoutLogin = ({ origin, pathname, search }: URL): URL =>
  new URL(origin + pathname + search)

export const isWebUrl = (url: URL): boolean => /^https?:$/.test(url.protocol)

function headersOf(url: URL, { headersFor, known }: DownloadOptions): Headers {
  const headers = new Headers({ accept: 'application/json, application/yaml;q=0.9, */*;q=0.5' })
  for (const [name, value] of Object.entries(headersFor(url))) headers.set(name, value)
  if (known?.url !== url.href) return headers
  if (known.etag) headers.set('if-none-match', known.etag)
  else if (known.lastModified) headers.set('if-modified-since', known.lastModified)
  // Without one of its own, fetch adds `no-cache`, to which Express never answers 304.
  headers.set('cache-control', 'max-age=0')
  return headers
}

async function bodyOf(response: Response, url: URL, onChunk: () => void): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > MAX_BYTES) throw tooManyBytes(publicAddress(url))
    chunks.push(chunk)
    onChunk()
  }
  return Buffer.concat(chunks)
}

/** A date is a second wide, so one from this very second may miss the next change. */
function settledDate({ headers }: Response): string | undefined {
  const modified = headers.get('last-modified') ?? undefined
  return modified === headers.get('date') ? undefined : modified
}

async function follow(
  start: URL,
  options: DownloadOptions,
  onProgress: () => void,
): Promise<Download> {
  let url = start
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await fetch(url, {
      headers: headersOf(url, options),
      redirect: 'manual',
      signal: options.signal,
    })
    const { ok, status, headers } = response
    onProgress()
    if (ok) {
      const bytes = await bodyOf(response, url, onProgress)
      return {
        bytes,
        url: url.href,
        etag: headers.get('etag') ?? undefined,
        lastModified: settledDate(response),
      }
    }
    await response.body?.cancel()
    if (status === 304 && options.known) return options.known
    const location = status < 400 ? headers.get('location') : null
    if (!location)
      throw new DownloadError(
        `it answered ${status}`,
        status >= 500 || status === 408 || status === 429,
        status,
      )
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined
    if (!next || !isWebUrl(next) || next.username || next.password)
      throw new DownloadError('it redirects to no web address', false)
    url = next
  }
  throw new DownloadError('it redirects without end', false)
}

/** One attempt to fetch a file. */
export async function download(url: URL, options: DownloadOptions): Promise<Download> {
  const silence = new AbortController()
  const timer = setTimeout(() => silence.abort(), options.timeoutMs)
  try {
    const signal = AbortSignal.any([silence.signal, options.signal])
    return await follow(url, { ...options, signal }, () => timer.refresh())
  } catch (error) {
    if (silence.signal.aborted)
      throw new DownloadError(`it was silent for ${options.timeoutMs / 1000} s`, true)
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined
    // fetch wraps whatever went wrong with the connection.
    if (cause || options.signal.aborted)
      throw new DownloadError(cause?.message || cause?.code || getErrorMessage(error), true)
    throw error
  } finally {
    clearTimeout(timer)
  }
}
