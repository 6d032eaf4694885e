import type { Pet } from 'virtual:api'
import { type Call, jsonBody, Refusal, type Routes } from './router.ts'
import type { PetStore } from './store.ts'
import { validPet } from './validate.ts'

export function petRoutes(store: PetStore): Routes {
  function petOf({ path }: Call): Pet {
    const pet = store.get(Number(path.id))
    if (!pet) throw new Refusal(404, `No pet has the id ${path.id}.`)
    return pet
  }

  return {
    'GET /pets': ({ query }) => {
      const status = query.get('status')
      const items = store.all().filter((pet) => !status || pet.status === status)
      return { status: 200, body: { items } }
    },

    'POST /pets': async ({ request }) => {
      const details = validPet(await jsonBody(request), store.all())
      return { status: 201, body: store.save(details) }
    },

    'GET /pets/{id}': (call) => ({ status: 200, body: petOf(call) }),

    'PUT /pets/{id}': async (call) => {
      const body = await jsonBody(call.request)
      const { id } = petOf(call)
      const others = store.all().filter((pet) => pet.id !== id)
      return { status: 200, body: store.save(validPet(body, others), id) }
    },

    'DELETE /pets/{id}': (call) => {
      store.delete(petOf(call).id)
      return { status: 204 }
    },
  }
}
