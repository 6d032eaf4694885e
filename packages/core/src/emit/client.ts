import nodePath, { type PlatformPath } from 'node:path'
import type { ResolvedOptions } from '../options/types.ts'
import { literal } from './text.ts'

/** How a module in `folder` imports `file`, written the same way on every platform. */
export function specifierOf(folder: string, file: string, path: PlatformPath = nodePath): string {
  const specifier = path.relative(folder, file).split(path.sep).join('/')
  return specifier.startsWith('../') || path.isAbsolute(specifier) ? specifier : `./${specifier}`
}

export function clientScript(baseUrl: string, { setup, output }: ResolvedOptions): string {
  const head = setup
    ? `import setup from ${literal(specifierOf(output, setup))}
import { clientFactory } from './runtime/client.js'
import { withSetup } from './runtime/setup.js'`
    : "import { clientFactory, makeClient } from './runtime/client.js'"
  // The module may import this one in turn, so its export is read only when it is called.
  const maker = setup ? 'const makeClient = /*#__PURE__*/ withSetup((made) => setup(made))\n' : ''
  return `${head}

export { ApiError } from './runtime/error.js'

const defaults = { baseUrl: ${literal(baseUrl)} }
${maker}
export const client = /*#__PURE__*/ makeClient(defaults)
export const createClient = /*#__PURE__*/ clientFactory(makeClient, defaults)
`
}

export const clientDeclarations =
  (): string => `import type { Client, ClientConfig } from './runtime/client.js'

export type { CallOptions, Client, ClientConfig, Middleware } from './runtime/client.js'
export { ApiError } from './runtime/error.js'

/** The client that every operation uses, unless a call gives its own \`apiClient\`. */
export declare const client: Client

/** Makes a separate client, such as one for each visitor on a server. */
export declare function createClient(config?: ClientConfig): Client
`
