import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createApp, OUTPUT } from '../app.js'
import { withDevServer } from '../dev-server.js'
import { logProgress, median, sample } from '../sample.js'
import { createEditor, getEditedProperty } from '../spec/edit.js'
import { formatBytes } from '../units.js'

/** Pause between edits, because a real user does not save again the instant that a run ends. */
const PAUSE_MS = 300

const VITE_CONFIG = `import { openapiHooks } from 'unplugin-openapi-hooks/vite'

const onGenerated = () => void process.send({ type: 'generated', rss: process.memoryUsage.rss() })
export default { plugins: [openapiHooks({ output: '${OUTPUT}', onGenerated })] }`

/** Calls `use` with a function that saves an edit and resolves when the output is written. */
function withEditing(spec, use) {
  const getEditedText = createEditor(spec)
  const name = `openapi.${spec.extension}`
  const folder = createApp('watch', { [name]: getEditedText(0), 'vite.config.js': VITE_CONFIG })
  let count = 0

  return withDevServer(folder, async (waitForMessage) => {
    await waitForMessage('generated')
    return use(async (pauseMs) => {
      writeFileSync(join(folder, 'draft'), getEditedText(++count))
      await sleep(pauseMs)
      const start = performance.now()
      renameSync(join(folder, 'draft'), join(folder, name))
      const { rss } = await waitForMessage('generated')
      const ms = performance.now() - start
      if (!readFileSync(join(folder, OUTPUT, 'index.d.ts')).includes(getEditedProperty(count))) {
        throw new Error('the edit did not reach the types')
      }
      return { ms, rss }
    })
  })
}

export const measureWatch = ({ runs, spec }) =>
  withEditing(spec, (edit) => sample('watch', runs, [{ name: 'ours', run: () => edit(PAUSE_MS) }]))

/** Compares memory in the second and last quarters of the edits. The first is a warm-up. */
export const measureMemoryGrowth = ({ edits, spec }) =>
  withEditing(spec, async (edit) => {
    const sizes = []
    while (sizes.length < edits) {
      sizes.push((await edit(0)).rss)
      if (sizes.length % 10 === 0)
        logProgress(`flat ${sizes.length}/${edits}: ${formatBytes(sizes.at(-1))}`)
    }
    const quarter = Math.floor(edits / 4)
    const [early, late] = [sizes.slice(quarter, 2 * quarter), sizes.slice(-quarter)].map(median)
    return { ours: { early, late, edits } }
  })
