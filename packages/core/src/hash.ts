import { hash } from 'node:crypto'

/** Tells contents apart. Nothing relies on it for security. */
export const hashOf = (content: string | Uint8Array): string => hash('sha1', content).slice(0, 20)
