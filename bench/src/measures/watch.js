import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { makeApp, OUTPUT } from '../app.js'
import { withDevServer } from '../dev-server.js'
import { median, progress, sample } from '../sample.js'
import { editorOf, propertyOfEdit } from '../spec/edit.js'
import { bytes } from '../units.js'

/** Nobody saves again in the instant that a run ends. */
const PAUSE_MS = 300

const VITE_CONFIG = `import { openapiHooks } from 'unplugin-openapi-hooks/vite'

const onGenerated = () => void process.send({ type: 'generated', rss: process.memoryUsage.rss() })
export default { plugins: [openapiHooks({ output: '${OUTPUT}', onGenerated })] }`

/** Gives `use` a function that saves an edit, and resolves when scripts and types are on disk. */
function withEditing(spec, use) {
  const textAfter = editorOf(spec)
  const name = `openapi.${spec.extension}`
  const folder = makeApp('watch', { [name]: textAfter(0), 'vite.config.js': VITE_CONFIG })
  let count = 0

  return withDevServer(folder, async (next) => {
    await next('generated')
    return use(async (pauseMs) => {
      writeFileSync(join(folder, 'draft'), textAfter(++count))
      await sleep(pauseMs)
      const start = performance.now()
      renameSync(join(folder, 'draft'), join(folder, name))
      const { rss } = await next('generated')
      const ms = performance.now() - start
      if (!readFileSync(join(folder, OUTPUT, 'index.d.ts')).includes(propertyOfEdit(count))) {
        throw new Error('the edit did not reach the types')
      }
      return { ms, rss }
    })
  })
}

export const watch = ({ runs, spec }) =>
  withEditing(spec, (edit) => sample('watch', runs, [{ name: 'ours', run: () => edit(PAUSE_MS) }]))

/** The first quarter of the edits warms up. The second is compared with the last. */
export const flat = ({ edits, spec }) =>
  withEditing(spec, async (edit) => {
    const sizes = []
    while (sizes.length < edits) {
      sizes.push((await edit(0)).rss)
      if (sizes.length % 10 === 0) progress(`flat ${sizes.length}/${edits}: ${bytes(sizes.at(-1))}`)
    }
    const quarter = Math.floor(edits / 4)
    const [early, late] = [sizes.slice(quarter, 2 * quarter), sizes.slice(-quarter)].map(median)
    return { ours: { early, late, edits } }
  })
