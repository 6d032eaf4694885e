import type { FieldErrors, Pet, PetWritable } from 'virtual:api'
import { Refusal } from './router.ts'

const MAX_AGE = 80

const isFilled = (value: unknown): value is string => typeof value === 'string' && !!value.trim()

/** The details in a request's body, or a 422 that says what is wrong with each field. */
export function validPet(body: unknown, others: Pet[]): PetWritable {
  const { name, species, age, status, notes = '' }: PetWritable = Object(body)
  const fields: FieldErrors = {}

  if (!isFilled(name)) fields.name = 'Every pet needs a name.'
  else if (others.some((pet) => pet.name.toLowerCase() === name.trim().toLowerCase())) {
    fields.name = `Another pet is already called ${name.trim()}.`
  }
  if (!Number.isInteger(age) || age < 0 || age > MAX_AGE) {
    fields.age = `Give a whole number from 0 to ${MAX_AGE}.`
  }
  // Any value passes, so that one added to the spec's enums works at once.
  if (!isFilled(species)) fields.species = 'Choose a species.'
  if (!isFilled(status)) fields.status = 'Choose a status.'
  else if (status === 'adopted' && age < 1) fields.status = 'Too young to be adopted.'
  if (typeof notes !== 'string') fields.notes = 'Notes are text.'

  if (Object.keys(fields).length > 0) throw new Refusal(422, 'The pet is not valid.', { fields })
  return { name: name.trim(), species, age, status, notes }
}
