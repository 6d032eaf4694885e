// Each measured process preloads this file, which writes its peak memory (all threads) to a pipe.
const { existsSync, readFileSync, writeSync } = require('node:fs')
const { isMainThread } = require('node:worker_threads')

const PIPE = 3
const STATUS = '/proc/self/status'

function readPeakKibibytes() {
  // On Linux, maxRSS starts from the size of the process that spawned this one.
  const own = existsSync(STATUS) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))
  return own ? Number(own[1]) : process.resourceUsage().maxRSS
}

if (isMainThread) process.on('exit', () => writeSync(PIPE, String(readPeakKibibytes() * 1024)))
