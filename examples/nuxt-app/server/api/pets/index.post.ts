export default defineEventHandler(async (event) => {
  const { name, species } = await readBody(event)
  const pet = { id: pets.length + 1, name, species }
  pets.unshift(pet)
  return pet
})
