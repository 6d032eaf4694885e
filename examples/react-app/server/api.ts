import { createServer, type Server } from 'node:http'
import { petRoutes } from './pet-routes.ts'
import { router } from './router.ts'
import { PetStore } from './store.ts'

/** The API of openapi.yaml. Its pets live in memory, until the server stops. */
export const createApi = (): Server => createServer(router('/api', petRoutes(new PetStore())))
