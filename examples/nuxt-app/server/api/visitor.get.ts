export default defineEventHandler((event) => {
  setHeader(event, 'content-type', 'text/plain')
  return getHeader(event, 'authorization')?.replace('Bearer ', '') ?? 'stranger'
})
