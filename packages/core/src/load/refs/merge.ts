import { posix } from 'node:path'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { compareStrings, getOwn, isObject, type JsonObject, setOwn } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { isDynamicReference, type Reference } from './find-references.ts'
import { createRefLoopReporter, type RefErrorReporter } from './index.ts'
import { decodePercentEscapes, formatPointer, isRef, toLocalRef } from './pointer.ts'
import type { SourceNode } from './resources.ts'

export type ResolvedReference = Reference & { target: SourceNode }

/**
 * Names a schema after its file when it is the whole file, and otherwise after its key. A property,
 * or a key such as `items`, is prefixed with its owner: `Pet id`.
 */
function getDefaultSchemaName({ source, path }: SourceNode): string {
  const { name, dir } = posix.parse(decodePercentEscapes(source.url.pathname))
  const fileName = name === 'index' ? posix.basename(dir) : name.replace(/\.schema$/, '')
  const [key = fileName, parentKey] = path.toReversed()
  const isDescriptiveKey = parentKey !== 'properties' && !/^(\d+|items|schema)$/.test(key)
  if (isDescriptiveKey) return key
  const ownerName = path.length > 2 ? path.at(-3) : fileName
  return `${ownerName} ${key}`
}

const getNodeUrl = ({ source, path }: SourceNode): string => source.url.href + formatPointer(path)

export function rewriteReference({ parent, key }: Reference, ref: string): void {
  const node = parent[key]
  if (isRef(node)) node.$ref = ref
  else setOwn(parent, key, ref)
}

/**
 * Replaces each reference to a path item, response or other non-schema object in another file with
 * that object.
 */
export function inlineObjects(
  references: ResolvedReference[],
  root: Source,
  broken: Map<string, RefErrorReporter>,
  diagnostics: DiagnosticCollector,
): void {
  const referenceByNode = new Map(
    references.map((reference) => [reference.parent[reference.key], reference]),
  )
  const getInlinedValue = (node: unknown, seen: unknown[]): unknown => {
    const reference = referenceByNode.get(node)
    if (!reference || !isRef(node) || reference.target.source === root) return node
    if (seen.includes(node)) {
      node.$ref = `${reference.source.url.href} ${reference.ref}`
      broken.set(node.$ref, createRefLoopReporter(diagnostics, reference.ref))
      return node
    }
    const { $ref: _, ...siblings } = node
    const content = getInlinedValue(reference.target.value, [...seen, node])
    if (!isObject(content) || Object.keys(siblings).length === 0) return content
    return diagnostics.derive(content, { ...content, ...siblings })
  }
  for (const reference of references) {
    const { source, path } = reference.target
    if (source === root) rewriteReference(reference, toLocalRef(path))
  }
  // Inline inner references first, so that the copy made for an outer one includes their results.
  for (const { parent, key } of references.toReversed()) {
    setOwn(parent, key, getInlinedValue(parent[key], []))
  }
}

/** Returns the object at `path`, creating any missing objects along the way. */
function ensureObject(document: JsonObject, path: string[]): JsonObject {
  return path.reduce((parent, key) => {
    if (!isObject(parent[key])) parent[key] = {}
    return parent[key] as JsonObject
  }, document)
}

/** Adds each external schema to the named schemas of the root, and points its references there. */
export function hoistSchemas(
  references: ResolvedReference[],
  root: Source,
  schemasPath: string[],
): void {
  const schemas = ensureObject(root.value as JsonObject, schemasPath)
  const names = new Map<unknown, string>()
  for (const [key, schema] of Object.entries(schemas)) {
    if (isObject(schema)) names.set(schema, key)
  }
  const external = references.filter(({ target }) => target.source !== root)
  const getIdentity = (target: SourceNode) =>
    isObject(target.value) ? target.value : getNodeUrl(target)
  const hoist = (target: SourceNode, name: string): void => {
    names.set(getIdentity(target), name)
    setOwn(schemas, name, target.value)
  }

  // `Pet: { $ref: ./pet.yaml }` gives the file's schema the name `Pet`, rather than an alias.
  const isBareRef = (node: unknown) => isRef(node) && Object.keys(node).length === 1
  const named = external
    .filter(({ parent, key }) => isBareRef(parent[key]) && names.has(parent[key]))
    .map(({ parent, key, target }) => {
      const name = names.get(parent[key]) ?? ''
      return { target, name, isDefaultName: getDefaultSchemaName(target) === name }
    })
  // When several entries point at one schema, the entry that has its default name wins.
  named.sort(
    (a, b) => Number(b.isDefaultName) - Number(a.isDefaultName) || compareStrings(a.name, b.name),
  )
  for (const { target, name } of named) {
    if (!names.has(getIdentity(target))) hoist(target, name)
  }

  const targets = external.map(({ target }) => target)
  for (const target of targets.sort((a, b) => compareStrings(getNodeUrl(a), getNodeUrl(b)))) {
    if (names.has(getIdentity(target))) continue
    const name = getDefaultSchemaName(target)
    let key = name
    for (let number = 2; getOwn(schemas, key) !== undefined; number++) key = `${name}${number}`
    hoist(target, key)
  }

  for (const reference of references) {
    const { parent, key, target } = reference
    // An entry that was replaced by its target above is no longer a reference.
    if (parent === schemas && parent[key] === target.value) continue
    const name = target.source === root ? undefined : names.get(getIdentity(target))
    const path = name === undefined ? target.path : [...schemasPath, name]
    // A pointer to the keyword itself tells `dynamic/` that the reference named the anchor.
    const suffix = isDynamicReference(reference, target) ? ['$dynamicAnchor'] : []
    rewriteReference(reference, toLocalRef([...path, ...suffix]))
  }
}
