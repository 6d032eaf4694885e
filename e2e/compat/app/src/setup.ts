import type { Client } from 'virtual:api/client'

export default function setup(client: Client): void {
  client.use((request, next) => {
    request.headers.set('x-app', 'shelter')
    return next(request)
  })
}
