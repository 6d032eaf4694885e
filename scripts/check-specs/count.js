import { fileURLToPath, pathToFileURL } from 'node:url'
import { readDocument, toObject } from './read.js'

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i

/** @param {string} segment */
const decodePointerSegment = (segment) =>
  decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~')

/**
 * Counts the operations under `paths`. It follows references to local files only.
 * @param {string} rootFile
 */
export function countOperations(rootFile, skipsDeprecated = false) {
  /**
   * Returns the properties of an object and of its `$ref` target, each with its source file.
   * @type {(value: unknown, file: string) => Map<string, [unknown, string]>}
   */
  function getProperties(value, file) {
    const { $ref, ...own } = toObject(value)
    const properties =
      typeof $ref === 'string' ? getProperties(...resolveRef($ref, file)) : new Map()
    for (const [key, property] of Object.entries(own)) properties.set(key, [property, file])
    return properties
  }

  /** @type {(ref: string, from: string) => [unknown, string]} */
  function resolveRef(ref, from) {
    const url = new URL(ref, pathToFileURL(from))
    if (url.protocol !== 'file:') throw new Error(`${ref} is not a local file.`)
    const file = fileURLToPath(url)
    /** @type {[unknown, string]} */
    let target = [readDocument(file), file]
    for (const key of url.hash.split('/').slice(1).map(decodePointerSegment)) {
      const parent = toObject(target[0])
      target = key in parent ? [parent[key], target[1]] : getProperty(target, key)
    }
    return target
  }

  /** @type {(parent: [unknown, string], key: string) => [unknown, string]} */
  const getProperty = (parent, key) => getProperties(...parent).get(key) ?? [undefined, parent[1]]

  let count = 0
  for (const [path, item] of getProperties(
    ...getProperty([readDocument(rootFile), rootFile], 'paths'),
  )) {
    if (path.startsWith('x-')) continue
    const operations = [
      ...[...getProperties(...item)].filter(([key]) => METHOD.test(key)),
      ...getProperties(...getProperty(item, 'additionalOperations')),
    ]
    for (const [, operation] of operations) {
      if (!skipsDeprecated || getProperty(operation, 'deprecated')[0] !== true) count++
    }
  }
  return count
}
