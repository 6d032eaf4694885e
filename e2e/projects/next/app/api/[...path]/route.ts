import { createProxy } from 'virtual:api/proxy'

export const { GET, POST } = createProxy({ target: process.env.API_URL, prefix: '/api' })
