export const pets = ['Biscuit', 'Miso', 'Clover', 'Kiwi', 'Pepper'].map((name, index) => ({
  id: 5 - index,
  name,
  species: index % 2 ? 'cat' : 'dog',
}))
