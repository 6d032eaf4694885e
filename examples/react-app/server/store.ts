import type { Pet, PetWritable, Room } from 'virtual:api'

/** There are enough pets to make the list scroll. */
const ADOPTED =
  'Acorn Basil Cocoa Dune Ember Fig Ginger Hazel Inky Juniper Kelp Lentil Maple Nutmeg Olive'
const SPECIES = ['dog', 'cat', 'rabbit', 'bird'] as const

const FIRST_PETS: PetWritable[] = [
  ...ADOPTED.split(' ').map(
    (name, index): PetWritable => ({
      name,
      species: SPECIES[index % SPECIES.length] ?? 'dog',
      age: 1 + (index % 7),
      status: 'adopted',
    }),
  ),
  { name: 'Pepper', species: 'dog', age: 9, status: 'adopted', notes: 'Snores.' },
  { name: 'Kiwi', species: 'bird', age: 0, status: 'available', notes: 'Imitates the doorbell.' },
  { name: 'Clover', species: 'rabbit', age: 2, status: 'reserved', notes: 'Hide your cables.' },
  { name: 'Miso', species: 'cat', age: 5, status: 'available', notes: 'Wants a sunny window.' },
  {
    name: 'Biscuit',
    species: 'dog',
    age: 3,
    status: 'available',
    notes: 'Good with children and other dogs. Will trade any trick for a tennis ball.',
  },
]

export class PetStore {
  /** The room of each species. Pets share these objects, so they all show a room's new name. */
  readonly rooms: Record<string, Room> = {
    dog: { id: 1, name: 'Kennels' },
    cat: { id: 2, name: 'Cattery' },
    rabbit: { id: 3, name: 'Hutches' },
    bird: { id: 4, name: 'Aviary' },
  }
  readonly #pets = new Map<number, Pet>()
  #lastId = 0

  constructor() {
    for (const pet of FIRST_PETS) this.save(pet)
  }

  /** Returns all pets, newest first. */
  all(): Pet[] {
    return [...this.#pets.values()].reverse()
  }

  get(id: number): Pet | undefined {
    return this.#pets.get(id)
  }

  save(details: Omit<Pet, 'id'>, id: number = ++this.#lastId): Pet {
    const pet = { ...this.#pets.get(id), ...details, id, room: this.rooms[details.species] }
    this.#pets.set(id, pet)
    return pet
  }

  delete(id: number): void {
    this.#pets.delete(id)
  }
}
