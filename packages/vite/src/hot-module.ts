import { toStringLiteral, toValueKey } from '@openapi-hooks/core/internal'
import runtimeFiles from '@openapi-hooks/runtime/files'

/** A generated JavaScript file: the name of its API, and its path within the generated folder. */
export interface Script {
  api: string
  path: string
}

/** The id of the module that applies our hot updates in the page. */
export const HMR_CLIENT_ID = 'openapi-hooks:hot'

export const getHmrClientCode = (): string =>
  `${runtimeFiles['hmr/client.js']?.content}\nif (import.meta.hot) listen(import.meta.hot)\n`

/** Maps each export of `index.js` to the source text of its value. */
function parseExports(code: string): Map<string, string> {
  const statements = [...code.matchAll(/^export const (\S+) = (.*)$/gm)]
  return new Map(statements.map(([, name = '', value = '']) => [name, value]))
}

/**
 * Returns the kind of an export that the page can update in place: an enum, or anything that holds
 * a descriptor. A hook needs no update, since it only calls one of those.
 */
function getSwappableKind(value: string): string | undefined {
  if (value.startsWith('{')) return 'enum'
  return /^\S+ \$(define|mutationOptions|allowForms|infiniteOptions|createPages|createStream)\(/.exec(
    value,
  )?.[1]
}

/** Returns the exports that cannot be updated in place: added, removed, or changed in kind. */
export function findChangedExports(before: string, after: string): Set<string> {
  const [old, current] = [parseExports(before), parseExports(after)]
  const classify = (value = '') => getSwappableKind(value) ?? value
  const names = [...old.keys(), ...current.keys()]
  return new Set(names.filter((name) => classify(old.get(name)) !== classify(current.get(name))))
}

/** `index.js` accepts its own updates, so that they also reach importers that accept none. */
function addHmrToIndex(api: string, code: string): string {
  const swappable = [...parseExports(code)].filter(([, value]) => getSwappableKind(value))
  const members = swappable.map(([name]) => `${toValueKey(name)}: ${name}`)
  return `${code}
import { adoptModule as $adoptModule } from '${HMR_CLIENT_ID}'
$adoptModule(${toStringLiteral(api)}, { ${members.join(', ')} })
if (import.meta.hot) import.meta.hot.accept()
`
}

/**
 * `client.js` holds the app's settings and middleware, so it must never run a second time. Auth is
 * set up in advance, in case an edit gives the spec its first security scheme.
 */
function addHmrToClient(api: string, code: string): string {
  const setup = /^import setup from (.*)$/m.exec(code)?.[1]
  return `${code}
import { adoptClient } from '${HMR_CLIENT_ID}'
import { withAuth as $withAuth } from './runtime/auth/index.js'
adoptClient(${toStringLiteral(api)}, $withAuth(defaults, client))
${setup ? `if (import.meta.hot) import.meta.hot.accept(${setup}, () => location.reload())` : ''}
`
}

/** The cache and the app's state hold values of a format's old class, so its edit reloads the page. */
function addHmrToCodecs(code: string): string {
  const formats = [...code.matchAll(/^import \* as \$format\d+ from (.*)$/gm)]
  if (formats.length === 0) return code
  const specifiers = formats.map(([, specifier]) => specifier).join(', ')
  return `${code}if (import.meta.hot) import.meta.hot.accept([${specifiers}], () => location.reload())\n`
}

export function addHmrCode({ api, path }: Script, code: string): string {
  if (path === 'index.js') return addHmrToIndex(api, code)
  if (path === 'runtime/codecs.js') return addHmrToCodecs(code)
  return path === 'client.js' ? addHmrToClient(api, code) : code
}
