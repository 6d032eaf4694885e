import { makeProject } from '../../core/test/support/folders.ts'

export const SHOP = `openapi: 3.1.0
info: { title: Shop, version: '1' }
security: [{ token: [] }]
paths:
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: cursor, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { $ref: '#/components/schemas/Status' } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Pet' } }
                  nextCursor: { type: string }
    post:
      operationId: createPet
      tags: [pets]
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } }
      responses: { '204': { description: OK } }
  /orders:
    get:
      operationId: listOrders
      tags: [orders]
      deprecated: true
      security: []
      responses: { '204': { description: OK } }
    delete:
      operationId: clearOrders
      tags: [orders]
      responses: { '204': { description: OK } }
components:
  securitySchemes: { token: { type: http, scheme: bearer } }
  schemas:
    Status: { type: string, enum: [open, sold] }
    Pet: { type: object, properties: { name: { type: string }, age: { type: integer } } }
`

export const createShopProject = (files: Record<string, string | object> = {}) =>
  makeProject({ 'openapi.yaml': SHOP, ...files })
