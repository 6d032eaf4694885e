import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')

/** Node's fetch holds its signals weakly, so an abort can be lost to a collection. */
export async function collectGarbage() {
  await setImmediate()
  runInNewContext('gc')()
}
