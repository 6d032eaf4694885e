/** The result of a hook with `raw: true`. It is plain data, so it survives hydration. */
export interface PlainResult<Data> {
  /** The parsed response body. */
  data: Data
  /** The HTTP status code, such as 200. */
  status: number
  /** The HTTP status message, such as `OK`. It is empty over HTTP/2. */
  statusText: string
  /** The response headers by lowercase name, such as `headers['x-total-count']`. */
  headers: Record<string, string | undefined>
}
