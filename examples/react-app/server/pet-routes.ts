import { Readable } from 'node:stream'
import type { Pet } from 'virtual:api'
import { type Call, HttpError, type Routes, readFileBody, readJsonBody } from './router.ts'
import type { PetStore } from './store.ts'
import { validatePet } from './validate.ts'

const PAGE_SIZE = 8

export function petRoutes(store: PetStore, log: { add(text: string): void }): Routes {
  const records = new Map<number, Buffer>()

  function findPet({ path }: Call): Pet {
    const pet = store.get(Number(path.id))
    if (!pet) throw new HttpError(404, `No pet has the id ${path.id}.`)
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
      const details = validatePet(await readJsonBody(request), store.all())
      log.add(`${details.name} arrived.`)
      return { status: 201, body: store.save(details) }
    },

    'GET /pets/{id}': (call) => ({ status: 200, body: findPet(call) }),

    'PUT /pets/{id}': async (call) => {
      const body = await readJsonBody(call.request)
      const { id } = findPet(call)
      const others = store.all().filter((pet) => pet.id !== id)
      const pet = store.save(validatePet(body, others), id)
      log.add(`${pet.name} was updated.`)
      return { status: 200, body: pet }
    },

    'DELETE /pets/{id}': (call) => {
      const { id, name } = findPet(call)
      store.delete(id)
      records.delete(id)
      log.add(`${name} left.`)
      return { status: 204 }
    },

    'GET /pets/{id}/record': (call) => {
      const { id, name, record } = findPet(call)
      if (!record) throw new HttpError(404, `${name} has no record.`)
      const headers = {
        'content-type': 'application/octet-stream',
        'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(record)}`,
      }
      return { status: 200, headers, stream: Readable.from(records.get(id) ?? []) }
    },

    'PUT /pets/{id}/record': async (call) => {
      const file = await readFileBody(call.request, 'file')
      const pet = findPet(call)
      records.set(pet.id, Buffer.from(await file.arrayBuffer()))
      store.save({ ...pet, record: file.name }, pet.id)
      log.add(`${pet.name} has a new record.`)
      return { status: 204 }
    },
  }
}
