import { createLocator, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { looksLikeSdl } from '../graphql/detect.ts'
import type { Parsed, Source } from '../source.ts'
import { decode } from './decode.ts'
import { jsonFault, parseJson } from './json.ts'

const CHECK_INPUT = 'Point `input` at the OpenAPI document itself, in JSON or YAML.'

/** What people end up with in place of a spec: how it starts, what it is, and the way out. */
const MISTAKES: [start: RegExp, what: string, fix: string][] = [
  [/^\s*$/, 'is empty', 'Save an OpenAPI document in it.'],
  [
    /^\s*<(!doctype html|html|head|body|script|meta|!--)/i,
    'is an HTML page, perhaps a login form or the API docs',
    `${CHECK_INPUT} If it is behind a login, send the credentials too.`,
  ],
  [/^\s*<[?\w]/, 'is XML', CHECK_INPUT],
  [/^version https:\/\/git-lfs/, 'is a Git LFS pointer', 'Run `git lfs pull`.'],
  [/^(%PDF-|PK[^\s\w:]|.{0,200}\0)/s, 'is not text', CHECK_INPUT],
]

async function parseText(file: string, text: string): Promise<Parsed> {
  for (const [start, what, fix] of MISTAKES) {
    if (!start.test(text)) continue
    const place = createLocator(file, text)(0)
    throw createError('not-openapi', `The file ${what}, not an OpenAPI document.`, fix, place)
  }
  if (!/^\s*[{[]/.test(text) && looksLikeSdl(file, text))
    return { value: undefined, isSdl: true, outline: async () => {}, mayRepeatKeys: () => false }
  // The content decides, since the extension may be wrong or missing.
  if (/^\s*([{[]|\/[/*])/.test(text)) {
    const json = parseJson(file, text)
    if (json) return json
    const meansJson = /\.json$/i.test(file) || (/^\s*{\s*"/.test(text) && !/\.ya?ml$/i.test(file))
    if (meansJson) throw await jsonFault(file, text)
  }
  const { parseYaml } = await import('./yaml.ts')
  return parseYaml(file, text)
}

export async function parseSource(url: URL, file: string, bytes: Buffer): Promise<Source> {
  const { text, doubtAt } = decode(bytes)
  const warnings: Diagnostic[] = []
  if (doubtAt !== undefined) {
    const message = 'The file is not UTF-8. It is read as Windows-1252, which looks wrong here.'
    warnings.push({
      code: 'encoding',
      message,
      fix: 'Save it as UTF-8.',
      place: createLocator(file, text)(doubtAt),
    })
  }
  return { url, file, text, warnings, ...(await parseText(file, text)) }
}
