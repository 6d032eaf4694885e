import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parse, stringify } from 'yaml'

const isRelative = (ref) => typeof ref === 'string' && !/^(#|[a-z][\w+.-]*:)/i.test(ref)

/** Parses a spec. Its `print` serializes a variant in the same format, for use in any folder. */
export function readSpec(file) {
  const text = readFileSync(file, 'utf8').trimStart()
  const anchorRefs = (key, value) =>
    key === '$ref' && isRelative(value) ? resolve(dirname(file), value) : value

  if (text.startsWith('{')) {
    const indent = /^\{\r?\n([ \t]+)/.exec(text)?.[1]
    const print = (document) => JSON.stringify(document, null, indent)
    return { file, extension: 'json', document: JSON.parse(text, anchorRefs), print }
  }
  const document = parse(text, anchorRefs, { merge: true, maxAliasCount: -1, logLevel: 'error' })
  const print = (variant) => stringify(variant, { lineWidth: 0, aliasDuplicateObjects: false })
  return { file, extension: 'yaml', document, print }
}

/** Follows a `$ref` within the document. */
export function resolveRef(document, node) {
  if (!node?.$ref?.startsWith('#/')) return node
  const keys = decodeURIComponent(node.$ref).split('/').slice(1)
  const step = (parent, key) => parent?.[key.replaceAll('~1', '/').replaceAll('~0', '~')]
  return resolveRef(document, keys.reduce(step, document))
}
