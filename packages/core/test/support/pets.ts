import { arrayOf, contentOf, FILE, INTEGER, jsonOf, objectOf, STRING } from './wire.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const PET = { 200: jsonOf(ref('Pet')) }
const PETS = { 200: jsonOf(arrayOf(ref('Pet'))) }

/** A small API with one of each kind of operation. */
export const PETS_SPEC = {
  paths: {
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [
          { name: 'limit', in: 'query', schema: INTEGER },
          { name: 'X-Lang', in: 'header', schema: STRING },
        ],
        responses: PETS,
      },
      post: {
        operationId: 'createPet',
        requestBody: { required: true, ...jsonOf(objectOf({ name: STRING }, ['name'])) },
        responses: { ...PET, 422: jsonOf(ref('Invalid')), default: jsonOf(ref('Problem')) },
      },
      delete: { operationId: 'clearPets', responses: { 204: {} } },
    },
    '/pets/{id}': {
      get: {
        operationId: 'getPet',
        parameters: [{ name: 'id', in: 'path', required: true, schema: INTEGER }],
        responses: {
          ...PET,
          404: jsonOf(ref('Problem')),
          '5XX': contentOf({ 'text/plain': STRING }),
        },
      },
    },
    '/lookalikes': {
      post: {
        operationId: 'findLookalikes',
        requestBody: contentOf({ 'multipart/form-data': objectOf({ photo: FILE }) }),
        responses: PETS,
      },
    },
  },
  components: {
    schemas: {
      Pet: objectOf({ id: INTEGER, name: STRING }, ['id', 'name']),
      Problem: objectOf({ message: STRING }, ['message']),
      Invalid: objectOf({ fields: arrayOf(STRING) }, ['fields']),
    },
  },
}

export const REX = { id: 7, name: 'Rex' }
export const SEVEN = { path: { id: 7 } }
