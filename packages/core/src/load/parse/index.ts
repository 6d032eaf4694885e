import { createLocator, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { looksLikeSdl } from '../graphql/detect.ts'
import type { ParseResult, Source } from '../source.ts'
import { decodeText } from './decode.ts'
import { findJsonSyntaxError, parseJson } from './json.ts'

const CHECK_INPUT_FIX = 'Point `input` at the OpenAPI document itself, in JSON or YAML.'

/** Files that are often saved or served in place of a spec, recognized by how they start. */
const WRONG_FILE_TYPES: [pattern: RegExp, description: string, fix: string][] = [
  [/^\s*$/, 'is empty', 'Save an OpenAPI document in it.'],
  [
    /^\s*<(!doctype html|html|head|body|script|meta|!--)/i,
    'is an HTML page, perhaps a login form or the API docs',
    `${CHECK_INPUT_FIX} If it is behind a login, send the credentials too.`,
  ],
  [/^\s*<[?\w]/, 'is XML', CHECK_INPUT_FIX],
  [/^version https:\/\/git-lfs/, 'is a Git LFS pointer', 'Run `git lfs pull`.'],
  [/^(%PDF-|PK[^\s\w:]|.{0,200}\0)/s, 'is not text', CHECK_INPUT_FIX],
]

async function parseText(file: string, text: string): Promise<ParseResult> {
  for (const [pattern, description, fix] of WRONG_FILE_TYPES) {
    if (!pattern.test(text)) continue
    const place = createLocator(file, text)(0)
    throw createError(
      'not-openapi',
      `The file ${description}, not an OpenAPI document.`,
      fix,
      place,
    )
  }
  if (!/^\s*[{[]/.test(text) && looksLikeSdl(file, text)) {
    return {
      value: undefined,
      isSdl: true,
      scanStructure: async () => {},
      mayHaveDuplicateKeys: () => false,
    }
  }
  // Detect the format from the content, because the extension may be wrong or missing.
  if (/^\s*([{[]|\/[/*])/.test(text)) {
    const json = parseJson(file, text)
    if (json) return json
    const isMeantAsJson =
      /\.json$/i.test(file) || (/^\s*{\s*"/.test(text) && !/\.ya?ml$/i.test(file))
    if (isMeantAsJson) throw await findJsonSyntaxError(file, text)
  }
  const { parseYaml } = await import('./yaml.ts')
  return parseYaml(file, text)
}

/** Decodes a file's bytes and parses them as JSON or YAML, or detects GraphQL SDL. */
export async function parseSource(url: URL, file: string, bytes: Buffer): Promise<Source> {
  const { text, suspectOffset } = decodeText(bytes)
  const warnings: Diagnostic[] = []
  if (suspectOffset !== undefined) {
    const message = 'The file is not UTF-8. It is read as Windows-1252, which looks wrong here.'
    warnings.push({
      code: 'encoding',
      message,
      fix: 'Save it as UTF-8.',
      place: createLocator(file, text)(suspectOffset),
    })
  }
  return { url, file, text, warnings, ...(await parseText(file, text)) }
}
