import { testTypes } from '../support/type-table.ts'

const PARTS = `
      A: { type: object, required: [a], properties: { a: { type: string } } }
      B: { type: object, required: [b], properties: { b: { type: number } } }`

const CHOICES = Array.from(
  { length: 20 },
  (_, n) => `{ oneOf: [{ required: [a${n}] }, { required: [b${n}] }] }`,
)

const createPutPath = (schema: string) => `paths: { /a: { put: {
  operationId: put,
  requestBody: { required: true, content: { application/json: { schema: ${schema} } } },
  responses: { 200: { description: ok, content: { application/json: { schema: ${schema} } } } } } } }`

testTypes({
  'sibling keywords hold beside allOf, oneOf, anyOf and $ref': {
    schemas: `${PARTS}
      All: { allOf: [^A, ^B], required: [c], properties: { c: { type: boolean } } }
      One: { type: object, oneOf: [^A, ^B], required: [c], properties: { c: { type: boolean } } }
      Both: { allOf: [^A], anyOf: [^B, { required: [c] }] }
      Ref: { $ref: '#/components/schemas/A', properties: { c: { type: boolean } } }
      Open: { allOf: [^A], additionalProperties: true }`,
    accepts: {
      All: ["{ a: 'a', b: 1, c: true }"],
      One: ["{ a: 'a', c: true }", '{ b: 1, c: true }'],
      Both: ["{ a: 'a', b: 1 }", "{ a: 'a', c: 1 }"],
      Ref: ["{ a: 'a', c: true }"],
      Open: ["{ a: 'a', z: 1 }"],
    },
    rejects: {
      All: ["{ a: 'a', b: 1 }", "{ a: 'a', c: true }"],
      One: ["{ a: 'a' }", '{ c: true }'],
      Both: ["{ a: 'a' }", '{ b: 1 }'],
      Ref: ["{ a: 'a', c: 1 }", '{ c: true }'],
      Open: ['{ z: 1 }'],
    },
  },
  'required may stand apart from the property': {
    schemas: `
      Base: { properties: { a: { type: string }, b: { type: number } } }
      Full: { allOf: [^Base], required: [a] }
      Either: { allOf: [^Base], oneOf: [{ required: [a] }, { required: [b] }] }`,
    accepts: { Either: ["{ a: 'a' }", '{ b: 1 }'] },
    rejects: { Full: ['{}', '{ a: 1 }'], Either: ['{}', '{ a: 1 }'] },
    equals: { "Full['a']": 'string' },
  },
  "members take their parent's type": {
    schemas: `${PARTS}
      Text: { type: string, anyOf: [{ format: email }, { pattern: a }] }
      List: { type: array, items: { type: string }, anyOf: [{ minItems: 2 }, { maxItems: 0 }] }
      Noted: { allOf: [^A, { description: a }, { type: object }] }`,
    equals: { Text: 'string', List: 'string[]', Noted: 'api.A' },
  },
  'a part narrows the array of another': {
    schemas: `${PARTS}
      Page: { required: [items], properties: { items: { type: array, items: {} }, n: { type: number } } }
      PageOfA: { allOf: [^Page, { properties: { items: { type: array, items: ^A } } }] }`,
    rejects: { PageOfA: ['{ n: 1 }', '{ items: [1] }'] },
    code: '(page: api.PageOfA): string[] => page.items.map((item) => item.a)',
  },
  'a later part replaces a property that it contradicts': {
    schemas: `
      Base: { required: [type], properties: { type: { enum: [file] }, id: { type: string } } }
      Mini: { allOf: [^Base, { properties: { name: { type: string } } }] }
      Full: { allOf: [^Mini, { properties: { type: { enum: [folder] }, id: { type: integer } } }] }
      Inline: { allOf: [{ properties: { a: { type: string } } }, { properties: { a: { type: number } } }] }`,
    accepts: {
      Full: ["{ type: 'folder', id: 1, name: 'a' }"],
      Mini: ["{ type: 'file', id: 'a' }"],
    },
    rejects: { Full: ["{ type: 'file' }", '{ id: 1 }'] },
    equals: { Inline: '{ a?: number }' },
    warns: [/property "type"/, /property "id"/, /all the parts/],
  },
  'an allOf of different scalars has no value': {
    schemas: 'Both: { allOf: [{ type: string }, { type: integer }] }',
    equals: { Both: 'never' },
    warns: [/no value can match/],
  },
  "NestJS's array with the items' oneOf beside it": {
    schemas: `${PARTS}
      List: { type: array, oneOf: [^A, ^B], items: { oneOf: [^A, ^B] } }`,
    equals: { List: '(api.A | api.B)[]' },
    warns: [/all the parts/],
  },
  'a schema may override a property of its own inside itself': {
    schemas: `
      Node: { properties: { id: { type: string }, child: { allOf: [^Node, { properties: { id: { type: number } } }] } } }`,
    accepts: { Node: ["{ id: 'a', child: { id: 1 } }"] },
    warns: [/property "id"/],
  },
  "one part's additionalProperties leaves the properties of another alone": {
    schemas: `${PARTS}
      Labels: { additionalProperties: { type: string } }
      Closed: { type: object, additionalProperties: false }
      Labelled: { allOf: [^Labels, ^B] }
      Own: { allOf: [^B], additionalProperties: { type: string } }
      Grown: { allOf: [^Closed, ^B] }`,
    accepts: { Labelled: ["{ b: 1, c: 'c' }"], Own: ["{ b: 1, c: 'c' }"], Grown: ['{ b: 1 }'] },
    rejects: { Labelled: ["{ b: 'b' }", '{ b: 1, c: true }'], Own: ["{ c: 'c' }"] },
  },
  conditions: {
    schemas: `${PARTS}
      Both: { if: { required: [a] }, then: ^A, else: ^B }
      Lone: { allOf: [^A], if: { properties: { a: { const: x } } }, then: { properties: { x: { type: number } } } }`,
    accepts: { Lone: ["{ a: 'a' }", "{ a: 'x', x: 1 }"] },
    rejects: { Lone: ['{ x: 1 }'] },
    equals: { Both: 'api.A | api.B' },
  },
  'more choices than the compiler can multiply out': {
    schemas: `Wide: { allOf: [${CHOICES.join(', ')}] }`,
    accepts: { Wide: [`{ ${CHOICES.map((_, n) => `a${n}: 1`).join(', ')} }`] },
    rejects: { Wide: ['{}'] },
  },
  'readOnly and writeOnly at any depth': {
    schemas: `
      Id: { type: integer, readOnly: true }
      Key: { required: [id, code], properties: { id: ^Id, code: { type: string, writeOnly: true } } }
      Plain: { properties: { a: { type: string } } }
      Deep:
        properties:
          list: { type: array, items: ^Key }
          map: { additionalProperties: ^Key }
          pair: { prefixItems: [^Key] }
          choice: { oneOf: [^Key, { type: 'null' }] }
          inline: { properties: { at: { anyOf: [{ type: string, readOnly: true }, { type: 'null' }] }, a: ^Plain } }
          next: ^Deep`,
    rest: createPutPath('{ type: array, items: ^Deep }'),
    equals: {
      Key: '{ id: number }',
      KeyWritable: '{ code: string }',
      "PutInput['body']": 'api.DeepWritable[]',
      PutData: 'api.Deep[]',
      DeepWritable: `{
        list?: api.KeyWritable[]; map?: { [key: string]: api.KeyWritable }
        pair?: [api.KeyWritable?, ...unknown[]]; choice?: api.KeyWritable | null
        inline?: { a?: api.Plain }; next?: api.DeepWritable }`,
    },
  },
  'one part of an allOf may mark the property of another': {
    schemas: `${PARTS}
      Marked: { allOf: [^A, ^B, { properties: { a: { readOnly: true } } }] }
      Base: { properties: { id: { type: string, readOnly: true }, b: { type: number } } }
      Full: { allOf: [^Base], required: [id, b] }
      Node: { properties: { id: { type: string }, child: { allOf: [^Node, { properties: { id: { readOnly: true } } }] } } }`,
    accepts: {
      MarkedWritable: ['{ b: 1 }'],
      FullWritable: ['{ b: 1 }'],
      NodeWritable: ["{ id: 'a', child: { child: {} } }"],
    },
    rejects: {
      Marked: ['{ b: 1 }'],
      MarkedWritable: ["{ a: 'a', b: 1 }"],
      Full: ['{ b: 1 }'],
      NodeWritable: ["{ child: { id: 'a' } }"],
    },
  },
})
