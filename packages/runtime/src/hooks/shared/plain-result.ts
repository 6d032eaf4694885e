import type { RawResult } from '../../http/send.js'

/** What a hook gives with `raw: true`. It is plain data, and so survives hydration. */
export interface PlainResult<Data> {
  data: Data
  status: number
  statusText: string
  /** By their names in lower case. */
  headers: Record<string, string | undefined>
}

export const plainResult = ({
  response: _,
  ...result
}: RawResult<unknown>): PlainResult<unknown> => ({
  ...result,
  headers: Object.fromEntries(result.headers),
})
