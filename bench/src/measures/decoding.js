import { join } from 'node:path'
import { writeFiles } from '../app.js'
import { Generation } from '../generation.js'
import { getChildScript, SCRATCH } from '../packages.js'
import { runForFigures } from '../process.js'
import { sample } from '../sample.js'
import { ORDERS_SPEC } from '../spec/orders.js'
import { ours } from '../tools/ours.js'

const VARIANTS = {
  plain: { dates: true, camelCase: true },
  int64: { dates: true, camelCase: true, int64: 'bigint' },
}

/** Times what `convert` makes of a response's text, parsing included, beside `JSON.parse` alone. */
export async function measureDecoding({ runs }) {
  writeFiles(SCRATCH, { 'orders.json': JSON.stringify(ORDERS_SPEC) })
  const subjects = []
  for (const [name, convert] of Object.entries(VARIANTS)) {
    const files = () => ({
      'openapi-hooks.config.mjs': `export default ${JSON.stringify({ convert })}`,
    })
    const generation = new Generation(
      { ...ours, files },
      join(SCRATCH, 'orders.json'),
      `decoding-${name}`,
    )
    await generation.runCold()
    const args = [
      getChildScript('decoding.js'),
      generation.output,
      convert.int64 ? 'exact-json' : 'json',
    ]
    subjects.push({ name, run: () => runForFigures(args, generation.folder) })
  }
  const figures = await sample('decoding', runs, subjects)
  return { ours: Object.values(figures).find(({ error }) => error) ?? figures }
}
