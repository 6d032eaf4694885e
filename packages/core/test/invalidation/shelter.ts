import { createPaths } from '../support/ir.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

/** Builds a spec from routes such as `'GET /pets/{id}?page'`. Every parameter is an integer. */
export function createSpec(
  routes: Record<string, [name: string, response?: object, extra?: object]>,
) {
  const operations = Object.entries(routes).map(([route, [operationId, response, extra]]) => {
    const [start = '', ...query] = route.split(/[?&]/)
    const path = [...start.matchAll(/{(\w+)}/g)].map(([, name]) => name)
    const parameters = [
      ...path.map((name) => ({ name, in: 'path', required: true, schema: INTEGER })),
      ...query.map((name) => ({ name, in: 'query', schema: INTEGER })),
    ]
    const responses = response ? { 200: jsonOf(response) } : { 204: {} }
    return [start, { operationId, parameters, responses, ...extra }]
  })
  const entity = objectOf({ id: INTEGER, name: STRING }, ['id', 'name'])
  return {
    paths: createPaths(Object.fromEntries(operations)),
    components: { schemas: { Pet: entity, PetSummary: entity, Owner: entity, Photo: entity } },
  }
}

export const PET = ref('Pet')
export const PETS = arrayOf(PET)
const NAME_BODY = {
  requestBody: { required: true, ...jsonOf(objectOf({ name: STRING }, ['name'])) },
}

export const SHELTER = createSpec({
  'GET /pets?page&limit': ['listPets', PETS],
  'POST /pets': ['createPet', PET, NAME_BODY],
  'PUT /pets': ['replacePet', PET],
  'GET /pets/count': ['countPets', INTEGER],
  'GET /pets/{id}?depth': ['getPet', PET],
  'PATCH /pets/{id}?fields': ['updatePet', PET, NAME_BODY],
  'DELETE /pets/{id}': ['deletePet'],
  'POST /pets/{id}/copy': ['copyPet', PET],
  'GET /pets/{petId}/photos': ['listPhotos', arrayOf(ref('Photo'))],
  'POST /pets/{petId}/photos': ['addPhoto', ref('Photo')],
  'GET /owners': ['listOwners', arrayOf(ref('Owner'))],
  'GET /owners/{id}/pets': ['listOwnedPets', arrayOf(ref('PetSummary'))],
})

export const byId = (id: unknown) => ({ path: { id } })
