export default defineEventHandler((event) => {
  const pet = pets.find(({ id }) => String(id) === getRouterParam(event, 'id'))
  if (!pet) setResponseStatus(event, 404)
  return pet ?? { message: 'No pet has this id.' }
})
