import { getHookLibrary } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Emitter } from '../model/emitter.ts'
import { toImportSpecifier } from '../utils/paths.ts'
import { printClientDeclarations } from './client-declarations.ts'
import { printClientReexports } from './client-exports.ts'
import { toStringLiteral } from './text.ts'

/** Prints `client.js`. */
function printClientModule(api: Api, baseUrl: string, options: ResolvedOptions): string {
  const { name, setup, output, hooks } = options
  const clientHook = getHookLibrary(hooks)?.runtime.clientHook
  const hasAuth = api.securitySchemes.length > 0
  // `withAuth` enables credentials on top of the settings.
  const wrapWithSettings = (code: string) =>
    `/*#__PURE__*/ ${hasAuth ? 'withAuth' : 'withSettings'}(defaults, ${code})`

  const imports = [
    setup && `import setup from ${toStringLiteral(toImportSpecifier(output, setup))}`,
    hasAuth && "import { withAuth } from './runtime/auth/index.js'",
    `import { clientFactory${setup ? '' : ', makeClient, makeConfigurable, makeDefaultClient'} } from './runtime/http/client.js'`,
    clientHook && `import { createClientHook } from './runtime/${clientHook}.js'`,
    !hasAuth && "import { withSettings } from './runtime/http/send.js'",
    setup && "import { withSetup } from './runtime/http/setup.js'",
  ]
  // The user's setup module may import this one, so `setup` is not read until it is called.
  const makeClientWithSetup = `const makeClient = ${wrapWithSettings('/*#__PURE__*/ withSetup((created) => setup(created))')}\n`
  // This call is not marked as pure, because Nuxt's composables find their client through it.
  const clientHookExport = `export const useApiClient = createClientHook(${toStringLiteral(name)}, client, createClient)\n`

  return `${imports.filter(Boolean).join('\n')}

${printClientReexports(hooks)}

const defaults = { baseUrl: ${toStringLiteral(baseUrl)} }
${setup ? makeClientWithSetup : ''}
// For index.js.
export const $client = /*#__PURE__*/ ${setup ? 'makeClient' : 'makeDefaultClient'}(defaults)

export const client = ${wrapWithSettings(setup ? '$client' : '/*#__PURE__*/ makeConfigurable($client)')}
export const createClient = ${wrapWithSettings('/*#__PURE__*/ clientFactory(makeClient, defaults)')}
${clientHook ? clientHookExport : ''}`
}

export const clientEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'client',
  emit: (api, { baseUrl }) => [
    { path: 'client.js', content: printClientModule(api, baseUrl, options) },
    { path: 'client.d.ts', content: printClientDeclarations(api, options.hooks) },
  ],
})
