import { createHash } from 'node:crypto'

/** Tells contents apart. Nothing relies on it for security. */
export const hashOf = (content: string | Uint8Array): string =>
  createHash('sha1').update(content).digest('hex').slice(0, 20)
