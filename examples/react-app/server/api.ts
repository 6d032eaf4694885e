import { createServer, type Server } from 'node:http'
import { ActivityLog, activityRoutes } from './activity.ts'
import { petRoutes } from './pet-routes.ts'
import { roomRoutes } from './room-routes.ts'
import { router } from './router.ts'
import { withSessions } from './sessions.ts'
import { PetStore } from './store.ts'

/** Implements the API in openapi.yaml. Data is stored in memory until the server stops. */
export function createApi(): Server {
  const log = new ActivityLog()
  const store = new PetStore()
  const routes = {
    ...petRoutes(store, log),
    ...roomRoutes(Object.values(store.rooms)),
    ...activityRoutes(log),
  }
  return createServer(router('/api', withSessions(routes)))
}
