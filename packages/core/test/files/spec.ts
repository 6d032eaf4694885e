import { PETS_SPEC } from '../support/pets.ts'
import { contentOf, FILE, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

const parameters = [{ name: 'id', in: 'path', required: true, schema: INTEGER }]

/** The pets, with files to send and to fetch, and a stream. */
export const FILES_SPEC = {
  ...PETS_SPEC,
  components: {
    ...PETS_SPEC.components,
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
  },
  paths: {
    ...PETS_SPEC.paths,
    '/pets/{id}/photo': {
      parameters,
      get: {
        operationId: 'getPhoto',
        security: [{ token: [] }],
        responses: { 200: contentOf({ 'image/png': FILE }) },
      },
      put: {
        operationId: 'uploadPhoto',
        security: [{ token: [] }],
        requestBody: contentOf({ 'multipart/form-data': objectOf({ photo: FILE }, ['photo']) }),
        responses: { 200: jsonOf(objectOf({ url: STRING })) },
      },
    },
    '/files/{name}': {
      get: {
        operationId: 'getFile',
        parameters: [{ name: 'name', in: 'path', required: true, schema: STRING }],
        responses: { 200: contentOf({ 'application/json': {}, 'text/csv': STRING }) },
      },
    },
    '/events': {
      get: {
        operationId: 'watch',
        responses: { 200: contentOf({ 'text/event-stream': objectOf({ id: INTEGER }) }) },
      },
    },
  },
}
