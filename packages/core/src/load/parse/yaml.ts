import {
  CORE_SCHEMA,
  EVENT_ID,
  getScalarValue,
  loadAll,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml'
import { createLocator } from '../../diagnostics/diagnostic.ts'
import { createError } from '../../diagnostics/error.ts'
import { ALIAS_ALLOWANCE, checkLimits, MAX_DEPTH, tooDeep, tooManyAliases } from '../limits.ts'
import type { Outline, Parsed } from '../source.ts'
import { syntaxFault } from './syntax-error.ts'

// A little above our own limit, which counts levels the same way for JSON and YAML.
const PARSER_OPTIONS = { maxDepth: MAX_DEPTH + 10 }
const LOAD_OPTIONS = {
  ...PARSER_OPTIONS,
  schema: CORE_SCHEMA.withTags(mergeTag),
  maxTotalMergeKeys: ALIAS_ALLOWANCE,
}

async function outlineYaml(text: string, listener: Outline): Promise<void> {
  const open: { isMap: boolean; count: number }[] = []
  for (const event of parseEvents(text, PARSER_OPTIONS)) {
    if (event.type === EVENT_ID.DOCUMENT) continue
    if (event.type === EVENT_ID.POP) {
      if (open.pop()) listener.close()
      continue
    }
    const parent = open.at(-1)
    const isScalar = event.type === EVENT_ID.SCALAR
    const start = isScalar ? event.valueStart : 'start' in event ? event.start : event.anchorStart
    const offset = isScalar && /["']/.test(text.charAt(start - 1)) ? start - 1 : start
    if (parent?.isMap === false) listener.member(String(parent.count++), offset)
    else if (parent && parent.count++ % 2 === 0) {
      listener.member(isScalar ? getScalarValue(text, event) : '', offset)
    }
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) {
      open.push({ isMap: event.type === EVENT_ID.MAPPING, count: 0 })
      listener.open()
    }
  }
}

function parseStrictly(file: string, text: string, repeatsKeys = false): Parsed {
  try {
    const documents = loadAll(text, { ...LOAD_OPTIONS, json: repeatsKeys })
    const [value, second] = documents.filter((document) => document != null)
    if (second !== undefined) {
      const place = createLocator(file, text)(text.lastIndexOf('\n---') + 1)
      throw createError('syntax', 'The file holds several YAML documents.', 'Keep one.', place)
    }
    const outline = (listener: Outline) => outlineYaml(text, listener)
    return { value, outline, mayRepeatKeys: () => repeatsKeys }
  } catch (error) {
    const isRepeat = error instanceof YAMLException && error.reason.startsWith('duplicated')
    if (isRepeat && !repeatsKeys) return parseStrictly(file, text, true)
    throw error
  }
}

/** The slower `yaml` package reads the loose indentation that some published specs have. */
async function parseLoosely(text: string): Promise<Parsed | undefined> {
  const { parseDocument, isMap, isNode, isScalar, isSeq } = await import('yaml')
  const document = parseDocument(text, { merge: true, uniqueKeys: false, schema: 'core' })
  if (document.errors.length > 0 || document.warnings.length > 0) return undefined

  const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0)
  const outline = (node: unknown, listener: Outline): void => {
    if (!isMap(node) && !isSeq(node)) return
    const members = isMap(node)
      ? node.items.map(({ key, value }) => [isScalar(key) ? key.value : '', key, value])
      : node.items.map((item, index) => [index, item, item])
    listener.open()
    for (const [name, start, value] of members) {
      listener.member(String(name), startOf(start))
      outline(value, listener)
    }
    listener.close()
  }
  return {
    // Alias growth is bounded afterwards, in the same way for both parsers.
    value: document.toJS({ maxAliasCount: -1 }),
    outline: async (listener) => outline(document.contents, listener),
    mayRepeatKeys: () => true,
  }
}

async function parseEitherWay(file: string, text: string): Promise<Parsed> {
  try {
    return parseStrictly(file, text)
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    if (error.reason.includes('maxDepth')) throw tooDeep(file)
    if (/maxTotalMergeKeys|maxAliases/.test(error.reason)) throw tooManyAliases(file)
    const loose = await parseLoosely(text).catch(() => undefined)
    if (loose) return loose
    throw syntaxFault('YAML', error.reason, file, text, error.mark?.position ?? 0)
  }
}

export async function parseYaml(file: string, text: string): Promise<Parsed> {
  const parsed = await parseEitherWay(file, text)
  checkLimits(file, parsed.value, ALIAS_ALLOWANCE + text.length)
  return parsed
}
