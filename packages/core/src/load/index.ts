import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { ResolvedOptions } from '../config/options.ts'
import { DiagnosticCollector, type PendingDiagnostic } from '../diagnostics/collector.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { createCallbackError, createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { isObject, type JsonObject } from '../utils/json.ts'
import { isGraphql } from './graphql/detect.ts'
import type { SelectionOf, Translation } from './graphql/index.ts'
import type { Inputs } from './inputs.ts'
import { ALIAS_ALLOWANCE, checkLimits } from './limits.ts'
import { locate, repeatedKeys } from './locate.ts'
import { parseSource } from './parse/index.ts'
import { bundle } from './refs/bundle.ts'
import { Refs } from './refs/index.ts'
import { isWebUrl, publicAddress, withoutLogin } from './remote/download.ts'
import type { Source } from './source.ts'
import { upgradeSwagger2 } from './swagger2.ts'
import { documentOf, isSwagger2 } from './version.ts'

/** One OpenAPI 3 document, whatever files and version it came from. */
export interface Spec {
  document: JsonObject
  /** The same in its own version of OpenAPI. */
  written: JsonObject
  /** Where it was served, when it came over HTTP. Relative servers are on this origin. */
  origin: string | undefined
  /** For a GraphQL schema, what each path of the document stands for. */
  graphql: Translation['calls'] | undefined
  refs: Refs
  diagnostics: DiagnosticCollector
  /** These two read the text again for line numbers, so they are called when there is time. */
  errors(): Promise<Diagnostic[]>
  warnings(): Promise<Diagnostic[]>
}

const MAX_INLINE_VALUES = 25 * ALIAS_ALLOWANCE

async function openSource(url: URL, inputs: Inputs): Promise<Source> {
  if (isWebUrl(url)) {
    const fetched = await inputs.fetch(withoutLogin(url))
    return parseSource(fetched.url, publicAddress(url), fetched.bytes)
  }
  if (url.protocol !== 'file:' || url.host || /%2f|%00/i.test(url.pathname)) {
    throw createError(
      'unreadable',
      `${url.href} is no local file or web address.`,
      'Save it beside the spec.',
    )
  }
  // A lone % in a file's name is no escape.
  const file = fileURLToPath(url.href.replace(/%(?![\da-f]{2})/gi, '%25'))
  const bytes = inputs.read(file)
  if (bytes) return parseSource(url, file, bytes)
  throw createError('no-spec', `The file ${toDisplayPath(file)} does not exist.`, 'Check the path.')
}

function inlineSource(document: object, root: string): Source {
  const file = '`input.document`'
  checkLimits(file, document, MAX_INLINE_VALUES)
  return {
    url: pathToFileURL(join(root, 'input.document')),
    file,
    text: '',
    warnings: [],
    // A copy, since bundling and `transform` edit it.
    value: JSON.parse(JSON.stringify(document)),
    outline: async () => {},
    mayRepeatKeys: () => false,
  }
}

async function transformed(document: JsonObject, options: ResolvedOptions): Promise<JsonObject> {
  if (!options.transform) return document
  let returned: unknown
  try {
    returned = await options.transform(document)
  } catch (error) {
    throw createCallbackError('transform', error)
  }
  // An arrow function that edits in place may return anything, such as the value it assigned.
  const result = isObject(returned) && (returned.openapi || returned.swagger) ? returned : document
  checkLimits('The result of `transform`', result, MAX_INLINE_VALUES)
  return result
}

async function openRoot({ input, root }: ResolvedOptions, inputs: Inputs): Promise<Source> {
  if (typeof input !== 'object')
    return openSource(pathToFileURL(input ?? inputs.findSpec(root)), inputs)
  return 'url' in input
    ? openSource(new URL(input.url), inputs)
    : inlineSource(input.document, root)
}

export async function loadSpec(
  options: ResolvedOptions,
  inputs: Inputs,
  selectionOf: SelectionOf = () => undefined,
): Promise<Spec> {
  const opened = await openRoot(options, inputs)
  const translation = isGraphql(opened)
    ? (await import('./graphql/index.ts')).translate(opened, options, selectionOf)
    : undefined
  // With no text, a finding about the translation gets no place in the file.
  const root = translation
    ? { ...opened, value: translation.document, text: '', mayRepeatKeys: () => false }
    : opened
  const written = documentOf(root)

  const diagnostics = new DiagnosticCollector()
  const sources = [root]
  const open = async (url: URL): Promise<Source> => {
    const source = await openSource(url, inputs)
    sources.push(source)
    return source
  }
  const { broken, origins } = await bundle(root, open, diagnostics)
  const document = await transformed(written, options)
  const refs = new Refs(document, diagnostics, broken)

  const located = (list: PendingDiagnostic[]) =>
    locate(list, diagnostics, { value: document, source: root, path: [] }, origins)
  return {
    document: isSwagger2(document) ? upgradeSwagger2(document, refs, diagnostics) : document,
    written: document,
    graphql: translation?.calls,
    origin: isWebUrl(root.url) ? root.url.origin : undefined,
    refs,
    diagnostics,
    errors: () => located(diagnostics.errors),
    warnings: async () => [
      ...sources.flatMap((source) => source.warnings),
      ...(await Promise.all(sources.map(repeatedKeys))).flat(),
      ...(await located(diagnostics.warnings)),
    ],
  }
}
