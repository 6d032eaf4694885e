import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Next runs next.config.ts under the name next.config.compiled.js. */
const CONFIG_FILE = /^next\.config\.(compiled\.)?[cm]?[jt]s$/

function listCallerFiles(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_, sites) => sites
  Error.stackTraceLimit = Number.POSITIVE_INFINITY
  try {
    const sites = new Error().stack as unknown as NodeJS.CallSite[]
    const names = sites.flatMap((site) => site.getFileName() ?? [])
    return names.map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

/**
 * Finds the folder of `next.config` on the call stack. `next dev <dir>` keeps the working
 * directory, and does not tell the config where it is.
 */
export function findConfigFolder(): string {
  const file = listCallerFiles().findLast((path) => CONFIG_FILE.test(basename(path)))
  return file ? dirname(file) : process.cwd()
}
