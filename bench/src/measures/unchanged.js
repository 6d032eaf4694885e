import { sample, subjectsOf } from '../sample.js'

async function runUnchanged(generation) {
  await generation.ready()
  const { ms, peak } = await generation.again()
  return { ms, peak }
}

export const unchanged = ({ runs, generations: [ours] }) =>
  sample('unchanged', runs, subjectsOf([ours], runUnchanged))
