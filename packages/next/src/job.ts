import { basename } from 'node:path'

/** What this process does about the spec. With `resolve`, another process writes the files. */
export type Job = 'generate' | 'watch' | 'resolve' | 'nothing'

const BUILD = 'phase-production-build'
const DEV = 'phase-development-server'
const START = 'phase-production-server'
const INFO = 'phase-info'

const script = (): string => basename(process.argv[1] ?? '')

/** Next loads the config in several processes, of which one is to do the work. */
export function jobOf(phase: string): Job {
  if (phase === START || phase === INFO) return 'nothing'
  if (process.env.IS_NEXT_WORKER) return 'resolve'
  if (phase !== DEV) return 'generate'
  // The command only starts the server's process, and starts it anew when the config changes.
  return script() === 'next' || script() === 'detached-flush.js' ? 'resolve' : 'watch'
}

/** For a config that is awaited instead of called, and so is not told the phase. */
export function guessPhase(): string {
  const { IS_NEXT_WORKER, NEXT_PRIVATE_WORKER, NODE_ENV } = process.env
  if (script() === 'next') {
    const command = process.argv[2] ?? ''
    if (command === 'start' || command === 'info') return START
    return /^(build|typegen|lint|(experimental-)?analyze)$/.test(command) ? BUILD : DEV
  }
  if (IS_NEXT_WORKER) return NODE_ENV === 'development' ? DEV : BUILD
  // The server of `next dev`, or else a custom one.
  return NEXT_PRIVATE_WORKER || NODE_ENV !== 'production' ? DEV : START
}
