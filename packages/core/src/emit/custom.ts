import { createError, getErrorMessage } from '../diagnostics/error.ts'
import type { Api } from '../model/api.ts'
import type { EmitHelpers, Emitter, GeneratedFile } from '../model/emitter.ts'
import { getOwn } from '../utils/json.ts'

/** Matches a relative path with no `..`, hidden name, or character special to git or Windows. */
const SAFE_PATH = /^([\p{L}\p{N}_$@+-][\p{L}\p{N}_$@+.-]*(?<!\.)(\/(?!$)|$))+$/u

/** These paths are reserved even when their option is off, so turning it on breaks no emitter. */
const RESERVED_PATH =
  /^(runtime(\/|$)|package\.json$|(index|client|virtual|zod|mocks|msw|paths|proxy)\.(d\.ts|[jt]sx?)$)/i

const isGeneratedFile = (file: unknown): file is GeneratedFile =>
  typeof getOwn(file, 'path') === 'string' && typeof getOwn(file, 'content') === 'string'

/** Whether two paths are the same, or one is a folder that contains the other. */
const pathsOverlap = (a: string, b: string): boolean =>
  `${a}/`.startsWith(`${b}/`) || b.startsWith(`${a}/`)

/** Runs the user's emitters, each on its own copy of the IR, and checks the files they return. */
export async function runCustomEmitters(
  emitters: Emitter[],
  api: Api,
  helpers: EmitHelpers,
  builtInPaths: string[],
): Promise<GeneratedFile[]> {
  const allFiles: GeneratedFile[] = []
  // Paths are compared in lower case, because some file systems ignore case.
  const takenPaths = builtInPaths.map((path) => path.toLowerCase())

  for (const emitter of emitters) {
    const createEmitterError = (problem: string, fix: string) =>
      createError('emitter-failed', `The emitter "${emitter.name}" ${problem}`, fix)

    let files: unknown
    try {
      files = await emitter.emit(structuredClone(api), helpers)
    } catch (error) {
      throw createEmitterError(`threw: ${getErrorMessage(error)}`, 'Fix its `emit` function.')
    }
    if (!Array.isArray(files) || !files.every(isGeneratedFile)) {
      throw createEmitterError(
        'did not return an array of files.',
        'Return `[{ path, content }]`, where both are strings.',
      )
    }

    for (const { path, content } of files) {
      if (!SAFE_PATH.test(path)) {
        throw createEmitterError(
          `returned the path "${path}", which is not a plain path inside the output folder.`,
          'Use a relative path such as axios.d.ts or docs/pets.md.',
        )
      }
      const lowerPath = path.toLowerCase()
      if (RESERVED_PATH.test(path) || takenPaths.some((taken) => pathsOverlap(taken, lowerPath))) {
        throw createEmitterError(
          `returned the path "${path}", which is reserved or already in use.`,
          'Choose another name.',
        )
      }
      takenPaths.push(lowerPath)
      allFiles.push({ path, content })
    }
  }
  return allFiles
}
