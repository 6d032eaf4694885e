import { fileURLToPath, pathToFileURL } from 'node:url'
import { objectOf, parseText, readText } from './read.js'

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i

/** @param {string} segment */
const keyOf = (segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~')

/**
 * Counts the operations under `paths`. It follows references to local files only.
 * @param {string} rootFile
 */
export function countOperations(rootFile) {
  /** @type {Map<string, unknown>} */
  const documents = new Map()
  /** @param {string} file */
  function documentIn(file) {
    if (!documents.has(file)) documents.set(file, parseText(readText(file)))
    return documents.get(file)
  }

  /**
   * The members of an object and of what it refers to, each with the file it is written in.
   * @type {(value: unknown, file: string) => Map<string, [unknown, string]>}
   */
  function membersOf(value, file) {
    const { $ref, ...own } = objectOf(value)
    const members = typeof $ref === 'string' ? membersOf(...targetOf($ref, file)) : new Map()
    for (const [key, member] of Object.entries(own)) members.set(key, [member, file])
    return members
  }

  /** @type {(ref: string, from: string) => [unknown, string]} */
  function targetOf(ref, from) {
    const url = new URL(ref, pathToFileURL(from))
    if (url.protocol !== 'file:') throw new Error(`${ref} is not a local file.`)
    const file = fileURLToPath(url)
    /** @type {[unknown, string]} */
    let target = [documentIn(file), file]
    for (const key of url.hash.split('/').slice(1).map(keyOf)) {
      const holder = objectOf(target[0])
      target = key in holder ? [holder[key], target[1]] : memberOf(target, key)
    }
    return target
  }

  /** @type {(holder: [unknown, string], key: string) => [unknown, string]} */
  const memberOf = (holder, key) => membersOf(...holder).get(key) ?? [undefined, holder[1]]

  let count = 0
  for (const [path, item] of membersOf(...memberOf([documentIn(rootFile), rootFile], 'paths'))) {
    if (path.startsWith('x-')) continue
    count += [...membersOf(...item).keys()].filter((key) => METHOD.test(key)).length
    count += membersOf(...memberOf(item, 'additionalOperations')).size
  }
  return count
}
