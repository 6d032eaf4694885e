import type { DevEnvironment, EnvironmentModuleNode } from 'vite'

/**
 * Whether running a module again only refreshes components. An entry file accepts updates too
 * once it declares a component, but would mount the app a second time.
 */
export async function isRefreshable(
  module: EnvironmentModuleNode,
  environment: DevEnvironment,
): Promise<boolean> {
  if (!module.isSelfAccepting) return false
  const code = (await environment.transformRequest(module.url).catch(() => undefined))?.code ?? ''
  const { init, parse } = await import('es-module-lexer')
  await init()
  const [, exports] = parse(code)
  const components = [...code.matchAll(/\$RefreshReg\$\(\w+, "([^"]+)"\)/g)].map(
    (match) => match[1],
  )
  return (
    exports.length > 0 &&
    exports.every(
      (item) => item.type === 'direct' && components.includes(item.localName ?? '%default%'),
    )
  )
}
