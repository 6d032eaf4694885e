import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createError, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { getOwn } from '../utils/json.ts'

const CONFIG_FILES = ['ts', 'mts', 'js', 'mjs'].map(
  (extension) => `openapi-hooks.config.${extension}`,
)

export const findConfigFile = (...folders: string[]): string | undefined =>
  folders.flatMap((folder) => CONFIG_FILES.map((name) => join(folder, name))).find(existsSync)

export async function readConfigFile(file: string): Promise<unknown> {
  // jiti is required, not imported: webpack's cache follows every `import` from a config, and warns
  // about those inside jiti.
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  // Without the module cache, a restarted dev server sees the edited file.
  const jiti = createJiti(file, { moduleCache: false, interopDefault: false })
  let config: unknown
  try {
    // `jiti.import` would hand a JavaScript file to Node, which never reads it a second time.
    const options = { filename: file, async: true, forceTranspile: true }
    config = getOwn(await jiti.evalModule(readFileSync(file, 'utf8'), options), 'default')
  } catch (error) {
    const message = `${toDisplayPath(file)} could not be loaded: ${getErrorMessage(error)}`
    throw createError('bad-config', message, 'Fix the file.')
  }
  if (config !== undefined) return config
  const message = `${toDisplayPath(file)} has no default export.`
  throw createError('bad-config', message, 'Write `export default defineConfig({ … })`.')
}
