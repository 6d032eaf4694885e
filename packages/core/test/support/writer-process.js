// Generates, or writes the files of some runs, as a process of its own. With `killAt`, it sends itself SIGKILL
// in that one of its changes to the folder, after half of the bytes if the change is a write.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { createJiti } from 'jiti'

const { folder, outputs, options, killAt } = JSON.parse(process.argv[2])

let changes = 0
for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'copyFileSync']) {
  const original = fs[name]
  fs[name] = (path, ...rest) => {
    if (String(path).startsWith(folder) && ++changes === killAt) {
      if (name === 'writeFileSync') original(path, rest[0].slice(0, rest[0].length >> 1))
      process.kill(process.pid, 'SIGKILL')
    }
    return original(path, ...rest)
  }
}
syncBuiltinESMExports()

const jiti = createJiti(import.meta.url)
const { generate, writeOutput } = await jiti.import(
  outputs ? '../../src/output/index.ts' : '../../src/index.ts',
)
await new Promise((resolve) => process.once('message', resolve).send('ready'))

const warnings = []
for (const output of outputs ?? [])
  warnings.push(...(await writeOutput(folder, output)).editWarnings)
if (options) warnings.push(...(await generate({ ...options, output: folder })).warnings)
process.send(warnings, () => process.disconnect())
