import { createProxy } from 'virtual:api/proxy'

export const { GET, POST, PUT, DELETE } = createProxy({
  target: process.env.API_URL,
  prefix: '/api',
})
