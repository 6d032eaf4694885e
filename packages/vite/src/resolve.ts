import { type Session, toPosixPath, VIRTUAL_ID } from '@openapi-hooks/core/internal'
import type { Plugin } from 'vite'

export const createVirtualResolver = (currentSession: () => Session): Plugin['resolveId'] => ({
  filter: { id: VIRTUAL_ID },

  async handler(id, importer, options) {
    const session = currentSession()
    try {
      const file = await session.resolve(id)
      // Vite's own resolver gives the file the id that a relative import of it gets.
      return (
        file && ((await this.resolve(toPosixPath(file), importer, options)) ?? toPosixPath(file))
      )
    } catch (error) {
      // If the spec has been invalid from the start, the terminal and the overlay already say so.
      // Throwing would repeat the error for each module of the page.
      const { modules, failures } = session.project
      const { consumer, server } = this.environment.config
      const file = failures.includes(error as Error) && modules.get(id)
      if (!file || consumer !== 'client' || server.hmr === false) throw error
      // Vite's dependency scan would try to read the missing file, unless its id is marked as
      // virtual.
      return 'scan' in options && options.scan ? `\0${id}` : toPosixPath(file)
    }
  },
})
