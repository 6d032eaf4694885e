import { toStringLiteral, toValueKey } from '@openapi-hooks/core/internal'
import runtimeFiles from '@openapi-hooks/runtime/files'

/** A JavaScript file in the folder of the API with that name. */
export interface Script {
  api: string
  path: string
}

/** The page's side of hot updates. */
export const HOT_ID = 'openapi-hooks:hot'

export const hotModule = (): string =>
  `${runtimeFiles['hmr/client.js']?.content}\nif (import.meta.hot) listen(import.meta.hot)\n`

/** The value of each export of `index.js`, as source text. */
function exportsOf(code: string): Map<string, string> {
  const statements = [...code.matchAll(/^export const (\S+) = (.*)$/gm)]
  return new Map(statements.map(([, name = '', value = '']) => [name, value]))
}

/** Enums, and whatever has a descriptor, are changed in place. A hook only calls one of those. */
function swappableKind(value: string): string | undefined {
  if (value.startsWith('{')) return 'enum'
  return /^\S+ \$(define|mutationOptions|infiniteOptions|createStream)\(/.exec(value)?.[1]
}

/** The exports that no swap brings to an importer: new, gone, or now another kind of thing. */
export function changedNames(before: string, after: string): Set<string> {
  const [old, current] = [exportsOf(before), exportsOf(after)]
  const natureOf = (value = '') => swappableKind(value) ?? value
  const names = [...old.keys(), ...current.keys()]
  return new Set(names.filter((name) => natureOf(old.get(name)) !== natureOf(current.get(name))))
}

/** `index.js` accepts its own updates, so that they reach importers that could not accept one. */
function hotIndex(api: string, code: string): string {
  const swappable = [...exportsOf(code)].filter(([, value]) => swappableKind(value))
  const members = swappable.map(([name]) => `${toValueKey(name)}: ${name}`)
  return `${code}
import { adoptModule as $adoptModule } from '${HOT_ID}'
$adoptModule(${toStringLiteral(api)}, { ${members.join(', ')} })
if (import.meta.hot) import.meta.hot.accept()
`
}

/** `client.js` holds the app's settings and middleware, so it must never run a second time. It is ready for credentials, in case the spec gains its first scheme. */
function hotClient(api: string, code: string): string {
  const setup = /^import setup from (.*)$/m.exec(code)?.[1]
  return `${code}
import { adoptClient } from '${HOT_ID}'
import { withAuth as $withAuth } from './runtime/auth/with-auth.js'
adoptClient(${toStringLiteral(api)}, $withAuth(defaults, client))
${setup ? `if (import.meta.hot) import.meta.hot.accept(${setup}, () => location.reload())` : ''}
`
}

export function withHotCode({ api, path }: Script, code: string): string {
  if (path === 'index.js') return hotIndex(api, code)
  return path === 'client.js' ? hotClient(api, code) : code
}
