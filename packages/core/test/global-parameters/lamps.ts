import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

export const declare = (name: string, place: string, schema: object = STRING, more = {}) => ({
  name,
  in: place,
  required: true,
  schema,
  ...more,
})

const ORG = declare('org', 'path')
const VERSION = declare('api-version', 'query', { $ref: '#/components/schemas/Version' })
const LAMP = jsonOf({ $ref: '#/components/schemas/Lamp' })
const LAMPS = jsonOf(arrayOf({ $ref: '#/components/schemas/Lamp' }))

export const GLOBALS = ['X-Tenant', 'api-version', 'org']
export const VALUES = { 'X-Tenant': 'north', 'api-version': 'v2', org: 'acme' }

export const LAMPS_SPEC = {
  paths: {
    '/health': { get: { operationId: 'getHealth' } },
    '/orgs/{slug}': {
      delete: { operationId: 'deleteOrg', parameters: [declare('slug', 'path')] },
    },
    '/orgs/{org}/lamps': {
      parameters: [ORG, declare('x-tenant', 'header')],
      get: {
        operationId: 'listLamps',
        parameters: [VERSION],
        responses: { 200: { ...LAMPS, headers: { Link: { schema: STRING } } } },
      },
      post: { operationId: 'createLamp', requestBody: LAMP, responses: { 201: LAMP } },
    },
    '/orgs/{org}/lamps/{id}': {
      parameters: [ORG, declare('id', 'path', INTEGER), declare('X-Tenant', 'header')],
      get: { operationId: 'getLamp', parameters: [VERSION], responses: { 200: LAMP } },
      patch: { operationId: 'updateLamp', requestBody: LAMP, responses: { 200: LAMP } },
    },
    '/orgs/{org}/events': {
      get: {
        operationId: 'watchLamps',
        parameters: [ORG, VERSION, declare('X-Tenant', 'header')],
        responses: { 200: { content: { 'application/jsonl': { itemSchema: INTEGER } } } },
      },
    },
  },
  components: {
    schemas: {
      Lamp: objectOf({ id: INTEGER, name: STRING }, ['id', 'name']),
      Version: { type: 'string', enum: ['v1', 'v2'] },
    },
  },
}
