import { createSubjects, sample } from '../sample.js'

async function runUnchanged(generation) {
  await generation.ensureOutput()
  const { ms, peak } = await generation.run()
  return { ms, peak }
}

export const measureUnchanged = ({ runs, generations: [ours] }) =>
  sample('unchanged', runs, createSubjects([ours], runUnchanged))
