import { createSubjects, sample } from '../sample.js'

export const measureCold = ({ runs, generations }) =>
  sample(
    'cold',
    runs,
    createSubjects(generations, (generation) => generation.runCold()),
  )
