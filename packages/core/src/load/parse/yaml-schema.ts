// YAML's core schema, extended to record the spelling of scalars. An unusual scalar is wrapped when
// it is resolved, and unwrapped when it is added to its parent, so no second pass is needed.
import {
  boolCoreTag,
  CORE_SCHEMA,
  floatCoreTag,
  intCoreTag,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  type ScalarTagDefinition,
  type Schema,
  seqTag,
} from 'js-yaml'
import { getSpelling, recordSpelling, SpelledScalar } from './spelling.ts'

const keepSpelling = (tag: ScalarTagDefinition): ScalarTagDefinition => ({
  ...tag,
  resolve(text, isExplicit, tagName) {
    const value = tag.resolve(text, isExplicit, tagName)
    const isUsual = value === NOT_RESOLVED || isExplicit || String(value) === text
    return isUsual ? value : new SpelledScalar(value, text)
  },
})

function unwrap(parent: object, key: string | number, value: unknown): unknown {
  if (!(value instanceof SpelledScalar)) return value
  recordSpelling(parent, key, value)
  return value.value
}

/** OpenAPI's keys are strings, so `01` is the key `'01'` and not `'1'`. */
const toKey = (key: unknown): unknown => (key instanceof SpelledScalar ? key.text : key)

const mappingTag: typeof mapTag = {
  ...mapTag,
  addPair(map, rawKey, value) {
    const key = toKey(rawKey)
    return mapTag.addPair(map, key, unwrap(map, key as string, value))
  },
  has: (map, key) => mapTag.has(map, toKey(key)),
  // A merge key copies entries through `get`, and the copies need their spelling too.
  get(map, key) {
    const value = mapTag.get(map, key)
    const text = getSpelling(map, String(key))
    return text === undefined ? value : new SpelledScalar(value, text)
  },
}

const sequenceTag: typeof seqTag = {
  ...seqTag,
  addItem: (list, item, index) => seqTag.addItem(list, unwrap(list, index, item), index),
}

export const YAML_SCHEMA: Schema = CORE_SCHEMA.withTags(
  ...[nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map(keepSpelling),
  mappingTag,
  sequenceTag,
  mergeTag,
)
