import { testTypes } from '../support/type-table.ts'

const has = (name: string) => `{ required: [${name}], properties: { ${name}: { type: number } } }`
const BASE = 'required: [type], properties: { type: { type: string }, name: { type: string } }'
const CHILDREN = `
      Cat: { allOf: [^Pet, ${has('lives')}] }
      Dog: { allOf: [^Pet, ${has('barks')}] }`
const UNRELATED_MEMBERS = `
      Cat: { allOf: [{ ${BASE} }, ${has('lives')}] }
      Dog: { allOf: [{ ${BASE} }, ${has('barks')}] }`
const MAPPED = 'discriminator: { propertyName: type, mapping: { cat: Cat, dog: Dog } }'

const narrows = (cat: string, dog: string, type = 'Pet', key = 'type') =>
  `(pet: api.${type}): number => pet.${key} === ${cat} ? pet.lives : pet.${key} === ${dog} ? pet.barks : 0`

testTypes({
  'an explicit mapping, with several values for one schema': {
    schemas: `${UNRELATED_MEMBERS}
      Pet:
        oneOf: [^Cat, ^Dog]
        discriminator: { propertyName: type, mapping: { cat: '#/components/schemas/Cat', dog: Dog, pup: Dog } }`,
    accepts: { Pet: ["{ type: 'pup', barks: 1 }"], Cat: ["{ type: 'any', lives: 1 }"] },
    rejects: { Pet: ["{ type: 'cat', barks: 1 }", "{ type: 'Cat', lives: 1 }"] },
    code: narrows("'cat'", "'dog'"),
  },
  'an implicit mapping, and a partial one': {
    schemas: `${UNRELATED_MEMBERS}
      Pet: { anyOf: [^Cat, ^Dog], discriminator: { propertyName: type }, nullable: true }
      Half: { oneOf: [^Cat, ^Dog], discriminator: { propertyName: type, mapping: { dog: Dog } } }`,
    accepts: { Pet: ['null', "{ type: 'Cat', lives: 1 }"] },
    rejects: { Pet: ["{ type: 'cat', lives: 1 }"] },
    code: narrows("'Cat'", "'dog'", 'Half'),
  },
  'values that the members list beat their names, and may stay optional': {
    schemas: `
      Cat: { allOf: [{ required: [type], properties: { type: { enum: [cat] } } }, ${has('lives')}] }
      Dog: { allOf: [{ properties: { type: { const: dog } } }, ${has('barks')}] }
      Pet: { oneOf: [^Cat, ^Dog], discriminator: { propertyName: type } }`,
    accepts: { Pet: ['{ barks: 1 }'] },
    code: narrows("'cat'", "'dog'"),
  },
  defaultMapping: {
    schemas: `${UNRELATED_MEMBERS}
      Other: { properties: { type: { type: string } } }
      Pet:
        oneOf: [^Cat, ^Dog, ^Other]
        discriminator: { propertyName: type, mapping: { cat: Cat }, defaultMapping: Other }`,
    accepts: { Pet: ['{}', "{ type: 'fish' }", "{ type: 'Dog', barks: 1 }"] },
    rejects: { Pet: ['{ type: 1 }'] },
    code: "(pet: api.Pet): 'cat' | 0 => ('lives' in pet ? pet.type : 0)",
  },
  'numbers as values': {
    schemas: `${CHILDREN}
      Pet:
        properties: { type: { type: integer } }
        discriminator: { propertyName: type, mapping: { 1: Cat, 2: Dog } }`,
    rejects: { Pet: ["{ type: '1', lives: 1 }"] },
    code: narrows('1', '2'),
  },
  'a property that cannot hold a name does not discriminate': {
    schemas: `${CHILDREN}
      Pet: { properties: { type: { type: array } }, discriminator: { propertyName: type } }`,
    accepts: { Cat: ['{ type: [], lives: 1 }'] },
    equals: { Pet: '{ type?: unknown[] }' },
  },
  'Swagger 2, where a parent does not list its children': {
    rest: "swagger: '2.0'",
    schemas: `
      Pet: { ${BASE}, discriminator: type }
      Cat: { allOf: [^Pet, ${has('lives')}] }
      Dog: { allOf: [^Pet, ${has('barks')}], x-discriminator-value: dog }
      Fish: { allOf: [^Pet] }
      Animal: ^Pet`,
    accepts: {
      Pet: ["{ type: 'Cat', lives: 1, name: 'a' }", "{ type: 'Pet' }", "{ type: 'Fish' }"],
    },
    rejects: { Pet: ["{ type: 'Cat' }", "{ type: 'Animal' }"], Cat: ["{ type: 'dog', lives: 1 }"] },
    equals: { Animal: 'api.Pet' },
    code: narrows("'Cat'", "'dog'"),
  },
  'a parent that lists the values keeps those that no child takes': {
    schemas: `${CHILDREN}
      Pet: { required: [type], properties: { type: { enum: [Cat, Dog, Fish] } }, discriminator: { propertyName: type } }
      Owned: { allOf: [^Pet, ${has('owner')}] }`,
    accepts: { Pet: ["{ type: 'Fish' }"], Owned: ["{ type: 'Cat', lives: 1, owner: 1 }"] },
    rejects: { Pet: ["{ type: 'Cat' }", "{ type: 'Pet' }"] },
    code: narrows("'Cat'", "'Dog'"),
  },
  'a child that the mapping leaves out is selected by its name': {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, discriminator: { propertyName: type, mapping: { dog: Dog } } }`,
    accepts: { Pet: ["{ type: 'Cat', lives: 1 }"], Cat: ["{ type: 'Cat', lives: 1 }"] },
    code: narrows("'Cat'", "'dog'"),
  },
  "springdoc's cycle of parent and children": {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, oneOf: [^Cat, ^Dog], ${MAPPED} }
      Owned: { allOf: [^Pet, ${has('owner')}] }`,
    accepts: { Owned: ["{ type: 'cat', lives: 1, owner: 1 }"] },
    equals: { Pet: 'api.Cat | api.Dog', Cat: "{ type: 'cat'; name?: string; lives: number }" },
  },
  "springdoc's and Swashbuckle's bare oneOf of children": {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, discriminator: { propertyName: type } }
      Used: { oneOf: [^Cat, ^Dog] }`,
    code: narrows("'Cat'", "'Dog'", 'Used'),
  },
  'grandchildren by name': {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, discriminator: { propertyName: type } }
      Pup: { allOf: [^Dog, ${has('weeks')}] }`,
    accepts: { Pet: ["{ type: 'Pup', barks: 1, weeks: 1 }"] },
    rejects: { Pet: ["{ type: 'Pup', barks: 1 }"], Pup: ["{ type: 'Dog', barks: 1, weeks: 1 }"] },
    code: "(pup: api.Pup): api.Dog => pup;\n(pet: api.Pet) => pet.type === 'Pup' && pet.weeks",
  },
  'a grandchild that only the mapping names': {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, oneOf: [^Cat, ^Dog], discriminator: { propertyName: type, mapping: { cat: Cat, dog: Dog, pup: Pup } } }
      Pup: { allOf: [^Dog, ${has('weeks')}] }`,
    accepts: { Pet: ["{ type: 'pup', barks: 1, weeks: 1 }"] },
    equals: { "Pup['type']": "'pup'" },
    code: narrows("'cat'", "'dog'"),
  },
  'grandchildren that another property discriminates': {
    schemas: `
      Pet: { ${BASE}, discriminator: { propertyName: type } }
      Cat: { allOf: [^Pet, ${has('lives')}] }
      Dog: { allOf: [^Pet, ${has('barks')}], properties: { breed: { type: string } }, discriminator: { propertyName: breed } }
      Pug: { allOf: [^Dog, ${has('folds')}] }`,
    accepts: { Pet: ["{ type: 'Dog', breed: 'Pug', barks: 1, folds: 1 }"] },
    rejects: { Pet: ["{ type: 'Pug', breed: 'Pug', barks: 1, folds: 1 }"] },
    equals: { "Pug['type']": "'Dog'" },
    code: "(pet: api.Pet) => pet.type === 'Dog' && pet.breed === 'Pug' && pet.folds",
  },
  'a union of unions': {
    schemas: `${UNRELATED_MEMBERS}
      Pet: { oneOf: [^Cat, ^Dog], ${MAPPED} }
      Fox: { allOf: [{ ${BASE} }, ${has('tails')}] }
      Animal: { oneOf: [^Pet, ^Fox], discriminator: { propertyName: type } }`,
    accepts: { Animal: ["{ type: 'cat', lives: 1 }", "{ type: 'Fox', tails: 1 }"] },
    code: narrows("'cat'", "'dog'", 'Animal'),
  },
  'NSwag, with closed objects and an abstract class between': {
    schemas: `
      Pet: { ${BASE}, additionalProperties: false, x-abstract: true, ${MAPPED} }
      Mammal: { allOf: [^Pet, { type: object, x-abstract: true, additionalProperties: false }] }
      Cat: { allOf: [^Mammal, { additionalProperties: false, properties: { lives: { type: number } }, required: [lives] }] }
      Dog: { allOf: [^Mammal, ${has('barks')}] }`,
    accepts: { Cat: ["{ type: 'cat', name: 'a', lives: 1 }"] },
    equals: { Pet: 'api.Cat | api.Dog' },
    code: `${narrows("'cat'", "'dog'")};\n(cat: api.Cat): api.Mammal => cat`,
  },
  'FastAPI, where the tag has a default': {
    schemas: `
      Cat: { required: [lives], properties: { type: { type: string, const: cat, default: cat }, lives: { type: number } } }
      Dog: { required: [barks], properties: { type: { type: string, const: dog, default: dog }, barks: { type: number } } }
      Owner: { required: [pet], properties: { pet: { oneOf: [^Cat, ^Dog], ${MAPPED} } } }`,
    accepts: { Cat: ['{ lives: 1 }'] },
    rejects: { Owner: ['{ pet: { lives: 1 } }'] },
    code: "({ pet }: api.Owner): number => (pet.type === 'cat' ? pet.lives : pet.barks)",
  },
  'System.Text.Json': {
    schemas: `
      Pet:
        type: object
        required: [$type]
        anyOf: [^PetCat, ^PetDog]
        discriminator: { propertyName: $type, mapping: { cat: PetCat, dog: PetDog } }
      PetCat: { required: [lives], properties: { $type: { enum: [cat], type: string }, lives: { type: number } } }
      PetDog: { required: [barks], properties: { $type: { enum: [dog], type: string }, barks: { type: number } } }`,
    rejects: { Pet: ['{ lives: 1 }'] },
    code: narrows("'cat'", "'dog'", 'Pet', '$type'),
  },
  'variants with two shapes': {
    schemas: `${CHILDREN}
      Pet: { required: [id], properties: { id: { type: number, readOnly: true } }, oneOf: [^Cat, ^Dog], ${MAPPED} }`,
    accepts: { PetWritable: ["{ type: 'cat', lives: 1 }"] },
    rejects: { Pet: ["{ type: 'cat', lives: 1 }"] },
    code: narrows("'cat'", "'dog'", 'PetWritable'),
  },
  'a filter keeps the children that only a discriminator reaches': {
    schemas: `${CHILDREN}
      Pet: { ${BASE}, discriminator: { propertyName: type } }`,
    rest: 'paths: { /a: { get: { responses: { 200: { content: { application/json: { schema: ^Pet } } } } } } }',
    options: { include: { paths: '/a' } },
    code: narrows("'Cat'", "'Dog'", 'GetAData'),
  },
})
