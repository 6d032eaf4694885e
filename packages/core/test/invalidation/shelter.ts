import { pathsOf } from '../support/ir.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

/** From `'GET /pets/{id}?page'` to a name and a reply. Every parameter is a number. */
export function specOf(routes: Record<string, [name: string, reply?: object, more?: object]>) {
  const operations = Object.entries(routes).map(([route, [operationId, reply, more]]) => {
    const [start = '', ...query] = route.split(/[?&]/)
    const path = [...start.matchAll(/{(\w+)}/g)].map(([, name]) => name)
    const parameters = [
      ...path.map((name) => ({ name, in: 'path', required: true, schema: INTEGER })),
      ...query.map((name) => ({ name, in: 'query', schema: INTEGER })),
    ]
    const responses = reply ? { 200: jsonOf(reply) } : { 204: {} }
    return [start, { operationId, parameters, responses, ...more }]
  })
  const thing = objectOf({ id: INTEGER, name: STRING }, ['id', 'name'])
  return {
    paths: pathsOf(Object.fromEntries(operations)),
    components: { schemas: { Pet: thing, PetSummary: thing, Owner: thing, Photo: thing } },
  }
}

export const PET = ref('Pet')
export const PETS = arrayOf(PET)
const NAMING = { requestBody: { required: true, ...jsonOf(objectOf({ name: STRING }, ['name'])) } }

export const SHELTER = specOf({
  'GET /pets?page&limit': ['listPets', PETS],
  'POST /pets': ['createPet', PET, NAMING],
  'PUT /pets': ['replacePet', PET],
  'GET /pets/count': ['countPets', INTEGER],
  'GET /pets/{id}?depth': ['getPet', PET],
  'PATCH /pets/{id}?fields': ['updatePet', PET, NAMING],
  'DELETE /pets/{id}': ['deletePet'],
  'POST /pets/{id}/copy': ['copyPet', PET],
  'GET /pets/{petId}/photos': ['listPhotos', arrayOf(ref('Photo'))],
  'POST /pets/{petId}/photos': ['addPhoto', ref('Photo')],
  'GET /owners': ['listOwners', arrayOf(ref('Owner'))],
  'GET /owners/{id}/pets': ['listOwnedPets', arrayOf(ref('PetSummary'))],
})

export const at = (id: unknown) => ({ path: { id } })
