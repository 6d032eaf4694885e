const PAGE_SIZE = 3

export default defineEventHandler((event) => {
  const start = Number(getQuery(event).cursor ?? 0)
  const end = start + PAGE_SIZE
  return { items: pets.slice(start, end), nextCursor: end < pets.length ? String(end) : undefined }
})
