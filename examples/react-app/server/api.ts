import { createServer, type Server } from 'node:http'
import { ActivityLog, activityRoutes } from './activity.ts'
import { petRoutes } from './pet-routes.ts'
import { router } from './router.ts'
import { withSessions } from './sessions.ts'
import { PetStore } from './store.ts'

/** Implements the API in openapi.yaml. Data is stored in memory until the server stops. */
export function createApi(): Server {
  const log = new ActivityLog()
  const routes = { ...petRoutes(new PetStore(), log), ...activityRoutes(log) }
  return createServer(router('/api', withSessions(routes)))
}
