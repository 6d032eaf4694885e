import { Readable } from 'node:stream'
import type { Pet } from 'virtual:api'
import { type Call, fileBody, jsonBody, Refusal, type Routes } from './router.ts'
import type { PetStore } from './store.ts'
import { validPet } from './validate.ts'

const PAGE_SIZE = 8

export function petRoutes(store: PetStore, log: { add(text: string): void }): Routes {
  const records = new Map<number, Buffer>()

  function petOf({ path }: Call): Pet {
    const pet = store.get(Number(path.id))
    if (!pet) throw new Refusal(404, `No pet has the id ${path.id}.`)
    return pet
  }

  return {
    'GET /pets': ({ query }) => {
      const status = query.get('status')
      const before = Number(query.get('cursor') ?? Infinity)
      const rest = store
        .all()
        .filter((pet) => pet.id < before && (!status || pet.status === status))
      const items = rest.slice(0, PAGE_SIZE)
      const nextCursor = rest.length > PAGE_SIZE ? String(items.at(-1)?.id) : undefined
      return { status: 200, body: { items, nextCursor } }
    },

    'POST /pets': async ({ request }) => {
      const details = validPet(await jsonBody(request), store.all())
      log.add(`${details.name} arrived.`)
      return { status: 201, body: store.save(details) }
    },

    'GET /pets/{id}': (call) => ({ status: 200, body: petOf(call) }),

    'PUT /pets/{id}': async (call) => {
      const body = await jsonBody(call.request)
      const { id } = petOf(call)
      const others = store.all().filter((pet) => pet.id !== id)
      const pet = store.save(validPet(body, others), id)
      log.add(`${pet.name} was updated.`)
      return { status: 200, body: pet }
    },

    'DELETE /pets/{id}': (call) => {
      const { id, name } = petOf(call)
      store.delete(id)
      records.delete(id)
      log.add(`${name} left.`)
      return { status: 204 }
    },

    'GET /pets/{id}/record': (call) => {
      const { id, name, record } = petOf(call)
      if (!record) throw new Refusal(404, `${name} has no record.`)
      const headers = {
        'content-type': 'application/octet-stream',
        'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(record)}`,
      }
      return { status: 200, headers, stream: Readable.from(records.get(id) ?? []) }
    },

    'PUT /pets/{id}/record': async (call) => {
      const file = await fileBody(call.request, 'file')
      const pet = petOf(call)
      records.set(pet.id, Buffer.from(await file.arrayBuffer()))
      store.save({ ...pet, record: file.name }, pet.id)
      log.add(`${pet.name} has a new record.`)
      return { status: 204 }
    },
  }
}
