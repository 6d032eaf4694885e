import type { FieldErrors, Pet, PetWritable } from 'virtual:api'
import { HttpError } from './router.ts'

const MAX_AGE = 80

export const isFilled = (value: unknown): value is string =>
  typeof value === 'string' && !!value.trim()

/** Returns the pet in a request body, or throws a 422 with a message for each invalid field. */
export function validatePet(body: unknown, others: Pet[]): PetWritable {
  const { name, species, age, status, notes = '' }: PetWritable = Object(body)
  const fields: FieldErrors = {}

  if (!isFilled(name)) fields.name = 'Every pet needs a name.'
  else if (others.some((pet) => pet.name.toLowerCase() === name.trim().toLowerCase())) {
    fields.name = `Another pet is already called ${name.trim()}.`
  }
  if (!Number.isInteger(age) || age < 0 || age > MAX_AGE) {
    fields.age = `Give a whole number from 0 to ${MAX_AGE}.`
  }
  // Any value is accepted, so that a value added to the spec's enums works immediately.
  if (!isFilled(species)) fields.species = 'Choose a species.'
  if (!isFilled(status)) fields.status = 'Choose a status.'
  else if (status === 'adopted' && age < 1) fields.status = 'Too young to be adopted.'
  if (typeof notes !== 'string') fields.notes = 'Notes are text.'

  if (Object.keys(fields).length > 0) throw new HttpError(422, 'The pet is not valid.', { fields })
  return { name: name.trim(), species, age, status, notes }
}
