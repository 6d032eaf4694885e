import { createError, getErrorMessage } from '../diagnostics/error.ts'
import type { Api } from '../model/api.ts'
import type { EmitHelpers, Emitter, GeneratedFile } from '../model/emitter.ts'
import { getOwn } from '../utils/json.ts'

/** No step can lead up or be hidden, and none has a meaning to git or to Windows. */
const SAFE_PATH = /^([\p{L}\p{N}_$@+-][\p{L}\p{N}_$@+.-]*(?<!\.)(\/(?!$)|$))+$/u

/** Ours whether or not their option is on, so that turning one on breaks no emitter. */
const RESERVED_PATH =
  /^(runtime(\/|$)|package\.json$|(index|client|virtual|zod|mocks|msw|paths|proxy)\.(d\.ts|[jt]sx?)$)/i

const isGeneratedFile = (file: unknown): file is GeneratedFile =>
  typeof getOwn(file, 'path') === 'string' && typeof getOwn(file, 'content') === 'string'

/** Runs the user's emitters, each on an IR of its own. `taken` are the paths that have a file. */
export async function runCustomEmitters(
  emitters: Emitter[],
  api: Api,
  helpers: EmitHelpers,
  taken: string[],
): Promise<GeneratedFile[]> {
  const all: GeneratedFile[] = []
  // Some disks ignore case.
  const paths = new Set(taken.map((path) => path.toLowerCase()))
  for (const emitter of emitters) {
    const refusal = (problem: string, fix: string) =>
      createError('emitter-failed', `The emitter "${emitter.name}" ${problem}`, fix)
    let files: unknown
    try {
      files = await emitter.emit(structuredClone(api), helpers)
    } catch (error) {
      throw refusal(`threw: ${getErrorMessage(error)}`, 'Fix its `emit` function.')
    }
    if (!Array.isArray(files) || !files.every(isGeneratedFile))
      throw refusal('gave no list of files.', 'Return `[{ path, content }]`, with text in both.')
    for (const { path, content } of files) {
      const lower = path.toLowerCase()
      if (!SAFE_PATH.test(path))
        throw refusal(
          `gave the path "${path}", which is no plain path inside the folder.`,
          'Use one such as axios.d.ts or docs/pets.md.',
        )
      const clashes = (other: string) =>
        `${other}/`.startsWith(`${lower}/`) || lower.startsWith(`${other}/`)
      if (RESERVED_PATH.test(path) || [...paths].some(clashes))
        throw refusal(`gave the path "${path}", which is taken.`, 'Choose another name.')
      paths.add(lower)
      all.push({ path, content })
    }
  }
  return all
}
