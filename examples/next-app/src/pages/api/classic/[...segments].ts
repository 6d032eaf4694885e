import { createProxy } from 'virtual:api/proxy'

export default createProxy({
  target: process.env.API_URL,
  prefix: '/api/classic',
  cookie: 'session',
}).handler

export const config = { api: { bodyParser: false, responseLimit: false } }
