import { EVENT_ID, getScalarValue, loadAll, parseEvents, YAMLException } from 'js-yaml'
import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { getOwn, isContainer } from '../../utils/json.ts'
import {
  ALIAS_ALLOWANCE,
  checkLimits,
  createTooDeepError,
  createTooManyAliasesError,
  MAX_DEPTH,
} from '../limits.ts'
import type { ParseResult, StructureListener } from '../source.ts'
import { recordSpelling, SpelledScalar } from './spelling.ts'
import { createSyntaxError } from './syntax-error.ts'
import { YAML_SCHEMA } from './yaml-schema.ts'

// The parser's limit is a little higher, so that `checkLimits` decides for JSON and YAML alike.
const PARSER_OPTIONS = { maxDepth: MAX_DEPTH + 10 }
const LOAD_OPTIONS = {
  ...PARSER_OPTIONS,
  schema: YAML_SCHEMA,
  maxTotalMergeKeys: ALIAS_ALLOWANCE,
}

async function scanYaml(text: string, listener: StructureListener): Promise<void> {
  const stack: { isMap: boolean; count: number }[] = []
  for (const event of parseEvents(text, PARSER_OPTIONS)) {
    if (event.type === EVENT_ID.DOCUMENT) continue
    if (event.type === EVENT_ID.POP) {
      if (stack.pop()) listener.close()
      continue
    }
    const parent = stack.at(-1)
    const isScalar = event.type === EVENT_ID.SCALAR
    let start: number
    if (isScalar) start = event.valueStart
    else start = 'start' in event ? event.start : event.anchorStart
    // A quoted scalar starts at its opening quote.
    const offset = isScalar && /["']/.test(text.charAt(start - 1)) ? start - 1 : start
    if (parent?.isMap === false) {
      listener.entry(String(parent.count++), offset)
    } else if (parent && parent.count++ % 2 === 0) {
      // The events of a mapping alternate between keys and values.
      listener.entry(isScalar ? getScalarValue(text, event) : '', offset)
    }
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) {
      stack.push({ isMap: event.type === EVENT_ID.MAPPING, count: 0 })
      listener.open()
    }
  }
}

function parseStrictly(file: string, text: string, allowDuplicateKeys = false): ParseResult {
  try {
    const documents = loadAll(text, { ...LOAD_OPTIONS, json: allowDuplicateKeys })
    const [value, second] = documents
      .map((document) => (document instanceof SpelledScalar ? document.value : document))
      .filter((document) => document != null)
    if (second !== undefined) {
      const place = createLocator(file, text)(text.lastIndexOf('\n---') + 1)
      throw createError(
        'syntax',
        'The file contains several YAML documents.',
        'Keep only the OpenAPI document.',
        place,
      )
    }
    const scanStructure = (listener: StructureListener) => scanYaml(text, listener)
    return { value, scanStructure, mayHaveDuplicateKeys: () => allowDuplicateKeys }
  } catch (error) {
    const isDuplicateKey = error instanceof YAMLException && error.reason.startsWith('duplicated')
    if (isDuplicateKey && !allowDuplicateKeys) return parseStrictly(file, text, true)
    throw error
  }
}

/**
 * Parses with the slower `yaml` package, which accepts the loose indentation of some published
 * specs. Returns undefined when that fails too.
 */
async function parseLoosely(text: string): Promise<ParseResult | undefined> {
  const { parseDocument, isMap, isNode, isScalar, isSeq, visit } = await import('yaml')
  const document = parseDocument(text, { merge: true, uniqueKeys: false, schema: 'core' })
  if (document.errors.length > 0 || document.warnings.length > 0) return undefined

  visit(document, {
    // As in the fast parser, a key is its text.
    Scalar(role, node) {
      if (role === 'key' && typeof node.value !== 'symbol') node.value = node.source
    },
  })
  const listEntries = (node: unknown): [name: string, start: unknown, child: unknown][] => {
    if (isSeq(node)) return node.items.map((item, index) => [String(index), item, item])
    if (!isMap(node)) return []
    return node.items.map(({ key, value }) => [isScalar(key) ? String(key.source) : '', key, value])
  }
  const recordSpellings = (node: unknown, parent: unknown): void => {
    if (!isContainer(parent)) return
    for (const [name, , child] of listEntries(node)) {
      if (!isScalar(child)) recordSpellings(child, getOwn(parent, name))
      else if (child.source !== undefined && child.source !== String(child.value)) {
        recordSpelling(parent, name, new SpelledScalar(child.value, child.source))
      }
    }
  }
  const getOffset = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0)
  const scanNode = (node: unknown, listener: StructureListener): void => {
    if (!isMap(node) && !isSeq(node)) return
    listener.open()
    for (const [name, startNode, value] of listEntries(node)) {
      listener.entry(name, getOffset(startNode))
      scanNode(value, listener)
    }
    listener.close()
  }
  // `checkLimits` bounds alias expansion afterward, in the same way for both parsers.
  const value = document.toJS({ maxAliasCount: -1 })
  recordSpellings(document.contents, value)
  return {
    value,
    scanStructure: async (listener) => scanNode(document.contents, listener),
    mayHaveDuplicateKeys: () => true,
  }
}

async function parseWithFallback(file: string, text: string): Promise<ParseResult> {
  try {
    return parseStrictly(file, text)
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    if (error.reason.includes('maxDepth')) throw createTooDeepError(file)
    if (/maxTotalMergeKeys|maxAliases/.test(error.reason)) throw createTooManyAliasesError(file)
    const loose = await parseLoosely(text).catch(() => undefined)
    if (loose) return loose
    throw createSyntaxError('YAML', error.reason, file, text, error.mark?.position ?? 0)
  }
}

export async function parseYaml(file: string, text: string): Promise<ParseResult> {
  const parsed = await parseWithFallback(file, text)
  checkLimits(file, parsed.value, ALIAS_ALLOWANCE + text.length)
  return parsed
}
