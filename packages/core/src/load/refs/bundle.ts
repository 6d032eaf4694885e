import { posix } from 'node:path'
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import {
  compareText,
  getOwn,
  isContainer,
  isObject,
  type JsonObject,
  setOwn,
} from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { isSwagger2 } from '../version.ts'
import { type Breakage, loopingRef } from './index.ts'
import { findLinks, type Link } from './links.ts'
import { isRef, percentDecoded, pointerTo } from './pointer.ts'
import { isBroken, type OpenSource, Resolver } from './resolver.ts'
import { type Located, Resources } from './resources.ts'

type Resolved = Link & { target: Located }

export interface Bundle {
  /** By the `$ref` that is left in the document. */
  broken: Map<string, Breakage>
  /** Where each part that was moved into the document is written. */
  origins: Map<unknown, Located>
}

const OTHER_THAN_POINTER = /\$ref["']?\s*:\s*(?!["']?#\/|\s)/
const MAPPING_TO_FILE = /[mM]apping["']?\s*:[^}]{0,2000}?\.(ya?ml|json)\b/

/** Most specs hold only pointers into themselves, and are spared the walk. */
const needsBundling = ({ text }: Source): boolean =>
  !text || OTHER_THAN_POINTER.test(text) || Resources.mayBeIn(text) || MAPPING_TO_FILE.test(text)

/** A schema in a file of its own has that file's name, and one among others its own key. */
function nameOf({ source, path }: Located): string {
  const { name, dir } = posix.parse(percentDecoded(source.url.pathname))
  const fileName = name === 'index' ? posix.basename(dir) : name.replace(/\.schema$/, '')
  const [key = fileName, parent] = path.toReversed()
  const isOwnName = parent !== 'properties' && !/^(\d+|items|schema)$/.test(key)
  return isOwnName ? key : `${path.length > 2 ? path.at(-3) : fileName} ${key}`
}

const addressOf = ({ source, path }: Located): string => source.url.href + pointerTo(path)

const refTo = (path: string[]): string => pointerTo(path).replaceAll('%', '%25')

function repoint({ holder, key }: Link, ref: string): void {
  const node = holder[key]
  if (isRef(node)) node.$ref = ref
  else setOwn(holder, key, ref)
}

/** Puts paths, responses and the like from other files in the place of their references. */
function inlineObjects(
  links: Resolved[],
  root: Source,
  { broken }: Bundle,
  diagnostics: DiagnosticCollector,
): void {
  const linkOf = new Map(links.map((link) => [link.holder[link.key], link]))
  const contentOf = (node: unknown, seen: unknown[]): unknown => {
    const link = linkOf.get(node)
    if (!link || !isRef(node) || link.target.source === root) return node
    if (seen.includes(node)) {
      node.$ref = `${link.source.url.href} ${link.ref}`
      broken.set(node.$ref, loopingRef(diagnostics, link.ref))
      return node
    }
    const { $ref: _, ...siblings } = node
    const content = contentOf(link.target.value, [...seen, node])
    if (!isObject(content) || Object.keys(siblings).length === 0) return content
    return diagnostics.derive(content, { ...content, ...siblings })
  }
  for (const link of links) if (link.target.source === root) repoint(link, refTo(link.target.path))
  // Inner references go first, so that the copy made for an outer one holds their results.
  for (const { holder, key } of links.toReversed()) setOwn(holder, key, contentOf(holder[key], []))
}

function objectAt(document: JsonObject, path: string[]): JsonObject {
  return path.reduce((holder, key) => {
    if (!isObject(holder[key])) holder[key] = {}
    return holder[key] as JsonObject
  }, document)
}

/** Gives each schema from another file a name in the document, and points references at it. */
function adoptSchemas(links: Resolved[], root: Source, schemasPath: string[]): void {
  const schemas = objectAt(root.value as JsonObject, schemasPath)
  const keys = new Map<unknown, string>()
  for (const [key, schema] of Object.entries(schemas)) if (isObject(schema)) keys.set(schema, key)
  const foreign = links.filter(({ target }) => target.source !== root)
  const identityOf = (target: Located) =>
    isObject(target.value) ? target.value : addressOf(target)
  const adopt = (target: Located, key: string): void => {
    keys.set(identityOf(target), key)
    setOwn(schemas, key, target.value)
  }

  // `Pet: { $ref: ./pet.yaml }` names the file's schema, rather than making an alias of it.
  const isBare = (node: unknown) => isRef(node) && Object.keys(node).length === 1
  const namers = foreign.filter(({ holder, key }) => isBare(holder[key]) && keys.has(holder[key]))
  const named = namers.map(({ holder, key, target }) => ({
    target,
    key: keys.get(holder[key]) ?? '',
  }))
  const isOwnName = ({ target, key }: (typeof named)[number]) => Number(nameOf(target) === key)
  named.sort((a, b) => isOwnName(b) - isOwnName(a) || compareText(a.key, b.key))
  for (const { target, key } of named) if (!keys.has(identityOf(target))) adopt(target, key)

  const targets = foreign.map(({ target }) => target)
  for (const target of targets.sort((a, b) => compareText(addressOf(a), addressOf(b)))) {
    if (keys.has(identityOf(target))) continue
    const name = nameOf(target)
    let key = name
    for (let number = 2; getOwn(schemas, key) !== undefined; number++) key = `${name}${number}`
    adopt(target, key)
  }

  for (const link of links) {
    const key = link.target.source === root ? undefined : keys.get(identityOf(link.target))
    // An entry that was just replaced by its target is no reference any more.
    if (link.holder === schemas && link.holder[link.key] === link.target.value) continue
    repoint(link, refTo(key === undefined ? link.target.path : [...schemasPath, key]))
  }
}

/** Makes one document of a spec's files, in place. Every `$ref` left is a pointer into it. */
export async function bundle(
  root: Source,
  open: OpenSource,
  diagnostics: DiagnosticCollector,
): Promise<Bundle> {
  const result: Bundle = { broken: new Map(), origins: new Map() }
  if (!needsBundling(root)) return result
  const document = root.value as JsonObject
  const schemasPath = isSwagger2(document) ? ['definitions'] : ['components', 'schemas']
  const resolved: Resolved[] = []

  for (const link of await findLinks(root, new Resolver(root, open, diagnostics))) {
    const { target, ref, source } = link
    if (!isBroken(target)) {
      resolved.push({ ...link, target })
      if (target.source !== root && isContainer(target.value))
        result.origins.set(target.value, target)
    } else if (link.isSchema && getOwn(schemasPath.reduce(getOwn, document), ref)) {
      const meant = refTo([...schemasPath, ref])
      const message = `The reference "${ref}" is only a name; it is read as "${meant}".`
      diagnostics.warn('loose-schema', [link.holder, link.key], message)
      repoint(link, meant)
    } else {
      const unique = source === root ? ref : `${source.url.href} ${ref}`
      result.broken.set(unique, target)
      repoint(link, unique)
    }
  }
  const objects = resolved.filter(({ isSchema }) => !isSchema)
  inlineObjects(objects, root, result, diagnostics)
  const schemas = resolved.filter(({ isSchema }) => isSchema)
  adoptSchemas(schemas, root, schemasPath)
  return result
}
