import { sample, subjectsOf } from '../sample.js'

export const cold = ({ runs, generations }) =>
  sample(
    'cold',
    runs,
    subjectsOf(generations, (generation) => generation.cold()),
  )
