// This reader shares no code with the generator's loader, so a loader bug cannot affect both.
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'

/** @typedef {Record<string, unknown>} JsonObject */

/** @type {(value: unknown) => JsonObject} */
export const toObject = (value) =>
  typeof value === 'object' && value ? /** @type {JsonObject} */ (value) : {}

/** @param {string} file */
export function readText(file) {
  const bytes = readFileSync(file)
  const isLittle = bytes[0] === 0xff || bytes[1] === 0
  const isBig = bytes[0] === 0xfe || bytes[0] === 0
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(bytes)
}

/** @type {Map<string, unknown>} */
const documents = new Map()

/** @param {string} file */
export function readDocument(file) {
  if (!documents.has(file)) documents.set(file, parseText(readText(file)))
  return documents.get(file)
}

/** @type {(text: string) => unknown} */
export function parseText(text) {
  try {
    return JSON.parse(text)
  } catch {
    return parse(text, { merge: true, uniqueKeys: false, maxAliasCount: -1, logLevel: 'error' })
  }
}
