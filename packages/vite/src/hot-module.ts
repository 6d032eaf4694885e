import { literal, valueKey } from '@openapi-hooks/core/emit/text'
import runtimeFiles from '@openapi-hooks/runtime/files'

/** The page's side of hot updates. */
export const HOT_ID = 'openapi-hooks:hot'

export const hotModule = (): string =>
  `${runtimeFiles['hot.js']}\nif (import.meta.hot) listen(import.meta.hot)\n`

/** The value of each export of `index.js`, as source text. */
export const exportsOf = (code: string): Map<string, string> =>
  new Map(
    [...code.matchAll(/^export const (\S+) = (.*)$/gm)].map(([, name = '', value = '']) => [
      name,
      value,
    ]),
  )

export const isOperation = (value: string): boolean => value.startsWith('/*#__PURE__*/ $define(')

export const isEnum = (value: string): boolean => value.startsWith('{')

/** `index.js` accepts its own updates, so that they reach importers that could not accept one. */
export function hotIndex(api: string, code: string): string {
  const swappable = [...exportsOf(code)].filter(([, value]) => isOperation(value) || isEnum(value))
  const members = swappable.map(([name]) => `${valueKey(name)}: ${name}`)
  return `${code}
import { adoptModule as $adoptModule } from '${HOT_ID}'
$adoptModule(${literal(api)}, { ${members.join(', ')} })
if (import.meta.hot) import.meta.hot.accept()
`
}

/** `client.js` holds the app's settings and middleware, so it must never run a second time. */
export function hotClient(api: string, code: string): string {
  const setup = /^import setup from (.*)$/m.exec(code)?.[1]
  return `${code}
import { adoptClient } from '${HOT_ID}'
adoptClient(${literal(api)}, client)
${setup ? `if (import.meta.hot) import.meta.hot.accept(${setup}, () => location.reload())` : ''}
`
}
