import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as api from 'virtual:api'
import * as plain from 'virtual:plain'
import * as toys from 'virtual:toys'
import * as vue from 'virtual:vue'
import { hashKey, skipToken } from '@tanstack/react-query'

const rex = { path: { id: 1 } }

// Apps write these keys by hand, and persisted caches hold them.
const KEYS: Record<string, [actual: readonly unknown[] | undefined, expected: unknown[]]> = {
  'an operation': [api.getPet.key(), ['api', 'getPet', {}]],
  'a call': [api.getPet.key(rex), ['api', 'getPet', rex]],
  'a query': [api.getPetOptions(rex).queryKey, ['api', 'getPet', rex]],
  'a query with no input': [api.listPetsOptions().queryKey, ['api', 'listPets', {}]],
  'a query with empty parts': [
    api.listPetsOptions({ query: { limit: undefined } }).queryKey,
    ['api', 'listPets', {}],
  ],
  'a query with a body': [
    api.searchPetsOptions({ body: { text: 'Rex' } }).queryKey,
    ['api', 'searchPets', { body: { text: 'Rex' } }],
  ],
  'a raw query': [api.getPetOptions(rex, { raw: true }).queryKey, ['api', 'getPet', rex, 'raw']],
  'a waiting query': [api.getPetOptions(skipToken).queryKey, ['api', 'getPet', {}, 'waiting']],
  'an infinite query': [
    api.listPetsInfiniteOptions({ query: { limit: 5 } }).queryKey,
    ['api', 'listPets', { query: { limit: 5 } }, 'infinite'],
  ],
  'a mutation': [api.createPetOptions().mutationKey, ['api', 'createPet', {}]],
  'a query of Vue Query': [vue.getPetOptions(rex).queryKey, ['vue', 'getPet', rex]],
  'a call with no hooks': [plain.getPet.key(rex), ['plain', 'getPet', rex]],
  'a GraphQL query': [
    toys.toyOptions({ body: { id: '1' } }).queryKey,
    ['toys', 'toy', { body: { id: '1' } }],
  ],
}

for (const [subject, [actual, expected]] of Object.entries(KEYS)) {
  test(`the key of ${subject}`, () => assert.equal(hashKey(actual ?? []), hashKey(expected)))
}
