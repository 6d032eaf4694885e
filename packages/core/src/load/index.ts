import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { ResolvedOptions } from '../config/options.ts'
import { DiagnosticCollector, type PendingDiagnostic } from '../diagnostics/collector.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { createCallbackError, createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { isObject, type JsonObject } from '../utils/json.ts'
import { resolveDynamicRefs } from './dynamic/index.ts'
import { isGraphql } from './graphql/detect.ts'
import type { SelectionLookup, Translation } from './graphql/index.ts'
import type { Inputs } from './inputs.ts'
import { checkLimits, MAX_INLINE_VALUES } from './limits.ts'
import { findDuplicateKeys, locateDiagnostics } from './locate.ts'
import type { AppliedOverlays } from './overlays/index.ts'
import { parseSource } from './parse/index.ts'
import { ASPNET_REF_PREFIX, repairAspNetRefs } from './refs/aspnet.ts'
import { Bundler, needsBundling } from './refs/bundle.ts'
import { Refs } from './refs/index.ts'
import { isWebUrl, stripCredentials, toDisplayUrl } from './remote/download.ts'
import { correctSlips } from './slips/index.ts'
import type { Source } from './source.ts'
import { upgradeSwagger2 } from './swagger2.ts'
import { getOpenApiDocument, isSwagger2 } from './version.ts'

/** A spec loaded as one OpenAPI 3 document, whatever files and version it was written in. */
export interface Spec {
  document: JsonObject
  /** The document after overlays and `transform`, in its own version and with its `$dynamicRef`s. */
  originalDocument: JsonObject
  /** The URL that the spec was downloaded from. Relative server URLs resolve against it. */
  url: URL | undefined
  /** For a GraphQL schema, the GraphQL call that each path of the document stands for. */
  graphql: Translation['calls'] | undefined
  refs: Refs
  diagnostics: DiagnosticCollector
  /** Returns the errors collected so far. Finding their line numbers parses the source again. */
  getErrors(): Promise<Diagnostic[]>
  /** Returns the warnings collected so far. Finding their line numbers parses the source again. */
  getWarnings(): Promise<Diagnostic[]>
}

async function openSource(url: URL, inputs: Inputs): Promise<Source> {
  if (isWebUrl(url)) {
    const fetched = await inputs.fetch(stripCredentials(url))
    return parseSource(fetched.url, toDisplayUrl(url), fetched.bytes)
  }
  if (url.protocol !== 'file:' || url.host || /%2f|%00/i.test(url.pathname)) {
    throw createError(
      'unreadable',
      `${url.href} is neither a local file nor an HTTP URL.`,
      'Save the file next to the spec, and refer to it by a relative path.',
    )
  }
  // A `%` that does not start an escape sequence is a literal part of the file name.
  const file = fileURLToPath(url.href.replace(/%(?![\da-f]{2})/gi, '%25'))
  const bytes = inputs.read(file)
  if (bytes) return parseSource(url, file, bytes)
  throw createError('no-spec', `The file ${toDisplayPath(file)} does not exist.`, 'Check the path.')
}

function createInlineSource(document: object, root: string): Source {
  const file = '`input.document`'
  checkLimits(file, document, MAX_INLINE_VALUES)
  return {
    url: pathToFileURL(join(root, 'input.document')),
    file,
    text: '',
    warnings: [],
    // Copy the user's object, because bundling and `transform` modify the document.
    value: JSON.parse(JSON.stringify(document)),
    scanStructure: async () => {},
    mayHaveDuplicateKeys: () => false,
  }
}

async function applyTransform(document: JsonObject, options: ResolvedOptions): Promise<JsonObject> {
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
  if (typeof input !== 'object') {
    return openSource(pathToFileURL(input ?? inputs.findSpec(root)), inputs)
  }
  return 'url' in input
    ? openSource(new URL(input.url), inputs)
    : createInlineSource(input.document, root)
}

/** Merges the spec's files into its root document, and applies the overlays if there are any. */
async function assemble(
  root: Source,
  { overlays = [] }: ResolvedOptions,
  inputs: Inputs,
  bundler: Bundler,
  diagnostics: DiagnosticCollector,
): Promise<AppliedOverlays | undefined> {
  if (overlays.length > 0) {
    const { applyOverlays } = await import('./overlays/index.ts')
    return applyOverlays(overlays, root, inputs, bundler, diagnostics)
  }
  if (needsBundling(root)) await bundler.bundle()
  return undefined
}

/**
 * Reads and parses the spec, bundles its files, applies the overlays and `transform`, resolves the
 * references that are not plain pointers, and upgrades Swagger 2.
 */
export async function loadSpec(
  options: ResolvedOptions,
  inputs: Inputs,
  findSelection: SelectionLookup = () => undefined,
): Promise<Spec> {
  const opened = await openRoot(options, inputs)
  if (options.overlays?.length && isGraphql(opened)) {
    const message = 'The option `overlays` edits an OpenAPI document, but the input is GraphQL.'
    throw createError('bad-option', message, 'Remove it, and edit the schema instead.')
  }
  const translation = isGraphql(opened)
    ? (await import('./graphql/index.ts')).translateGraphql(opened, options, findSelection)
    : undefined
  // The translated document has no source text, so its diagnostics get no source location.
  const root: Source = translation
    ? { ...opened, value: translation.document, text: '', mayHaveDuplicateKeys: () => false }
    : opened
  const rootDocument = getOpenApiDocument(root)

  const diagnostics = new DiagnosticCollector()
  const sources = [root]
  const open = async (url: URL): Promise<Source> => {
    const source = await openSource(url, inputs)
    sources.push(source)
    return source
  }
  const bundler = new Bundler(root, open, diagnostics)
  const overlays = await assemble(root, options, inputs, bundler, diagnostics)
  sources.push(...(overlays?.sources ?? []))
  const originalDocument = await applyTransform(rootDocument, options)
  // Searching the text is much faster than walking the document.
  const mayContain = (word: string): boolean =>
    !!options.transform || sources.some(({ text }) => !text || text.includes(word))
  if (mayContain(ASPNET_REF_PREFIX)) repairAspNetRefs(originalDocument, diagnostics)
  const corrected = correctSlips(originalDocument, sources, bundler.broken, diagnostics)
  const document = mayContain('$dynamicRef')
    ? resolveDynamicRefs(corrected, diagnostics)
    : corrected
  const refs = new Refs(document, diagnostics, bundler.broken)
  const url = isWebUrl(root.url) ? root.url : undefined

  const addLocations = (pending: PendingDiagnostic[]) => {
    const redirected = pending.map(({ position, ...diagnostic }) => ({
      ...diagnostic,
      position: position && (overlays?.editor.redirect(position) ?? position),
    }))
    const start = { value: originalDocument, source: root, path: [] }
    return locateDiagnostics(redirected, diagnostics, start, bundler.origins)
  }
  return {
    document: isSwagger2(document)
      ? upgradeSwagger2({ document, url, refs, diagnostics })
      : document,
    originalDocument,
    graphql: translation?.calls,
    url,
    refs,
    diagnostics,
    getErrors: () => addLocations(diagnostics.errors),
    getWarnings: async () => [
      ...sources.flatMap((source) => source.warnings),
      ...(await Promise.all(sources.map(findDuplicateKeys))).flat(),
      ...(await addLocations(diagnostics.warnings)),
    ],
  }
}
