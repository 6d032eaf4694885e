import { basename } from 'node:path'

/**
 * What this process has to do. With `resolve`, it only adds aliases, and another process generates.
 */
export type Job = 'generate' | 'watch' | 'resolve' | 'nothing'

const BUILD = 'phase-production-build'
const DEV = 'phase-development-server'
const START = 'phase-production-server'
const INFO = 'phase-info'

const getScriptName = (): string => basename(process.argv[1] ?? '')

/** Next loads its config in several processes, and only one of them should generate. */
export function chooseJob(phase: string): Job {
  if (phase === START || phase === INFO) return 'nothing'
  if (process.env.IS_NEXT_WORKER) return 'resolve'
  if (phase !== DEV) return 'generate'
  // `next dev` itself only starts the server's process, and restarts it when the config changes.
  return getScriptName() === 'next' || getScriptName() === 'detached-flush.js' ? 'resolve' : 'watch'
}

/** Works out the phase for a config that Next awaits, since Next passes it only to a function. */
export function guessPhase(): string {
  const { IS_NEXT_WORKER, NEXT_PRIVATE_WORKER, NODE_ENV } = process.env
  if (getScriptName() === 'next') {
    const command = process.argv[2] ?? ''
    if (command === 'start' || command === 'info') return START
    return /^(build|typegen|lint|(experimental-)?analyze)$/.test(command) ? BUILD : DEV
  }
  if (IS_NEXT_WORKER) return NODE_ENV === 'development' ? DEV : BUILD
  // This is the server process of `next dev`, or a custom server.
  return NEXT_PRIVATE_WORKER || NODE_ENV !== 'production' ? DEV : START
}
