import type { Room } from 'virtual:api'
import { HttpError, type Routes, readJsonBody } from './router.ts'
import { isFilled } from './validate.ts'

export const roomRoutes = (rooms: Room[]): Routes => ({
  'GET /rooms': () => ({ status: 200, body: rooms }),

  'PUT /rooms/{id}': async ({ request, path }) => {
    const room = rooms.find(({ id }) => id === Number(path.id))
    if (!room) throw new HttpError(404, `No room has the id ${path.id}.`)
    const { name } = Object(await readJsonBody(request))
    if (!isFilled(name)) {
      const fields = { name: 'Every room needs a name.' }
      throw new HttpError(422, 'The room is not valid.', { fields })
    }
    room.name = name.trim()
    return { status: 200, body: room }
  },
})
