import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { createApi } from './api.ts'

/** Starts the API on its own port during `vite` and `vite preview`, and proxies `/api` to it. */
export function apiServer(): Plugin {
  const api = createApi()
  const closeWith = ({ httpServer }: ViteDevServer | PreviewServer): void => {
    httpServer?.once('close', () => api.close().closeAllConnections())
  }
  return {
    name: 'api-server',
    apply: 'serve',
    async config() {
      await once(api.listen(0, '127.0.0.1').unref(), 'listening')
      const { port } = api.address() as AddressInfo
      return { server: { proxy: { '/api/': `http://127.0.0.1:${port}` } } }
    },
    configureServer: closeWith,
    configurePreviewServer: closeWith,
  }
}
