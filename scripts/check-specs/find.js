import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isSdl } from './graphql.js'
import { parseText, readText, toObject } from './read.js'

const VERSION_FIELD = /\b(openapi|swagger)["']?\s*:\s*["']?[23]/

/** @type {(folder: string) => string[]} */
const listFiles = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : listFiles(path)
    return entry.isFile() ? path : []
  })

/** @param {string} file */
function isRootSpec(file) {
  const text = readText(file)
  if (isSdl(file)) return /^\s*(schema|type Query)\b/m.test(text)
  if (!VERSION_FIELD.test(text)) return false
  try {
    const { openapi, swagger } = toObject(parseText(text))
    return /^[23](\.|$)/.test(String(openapi ?? swagger))
  } catch {
    // A broken spec has to fail the check, but a README that quotes one must not.
    return /\.(json|ya?ml)$/i.test(file)
  }
}

/** @type {(folder: string) => string[]} */
export const findSpecs = (folder) => listFiles(folder).filter(isRootSpec).sort()
