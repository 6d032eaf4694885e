import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { getErrorCode } from '../diagnostics/error.ts'
import { INTERNAL_FILE_PREFIX, readFileIfExists } from './disk.ts'

/** The lock is held only while one run writes, so an older lock was left by a killed process. */
const STALE_AFTER_MS = 10_000
/** The shorter limit for an empty lock file, whose owner was killed before writing its PID. */
const EMPTY_STALE_AFTER_MS = 500

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return getErrorCode(error) === 'EPERM'
  }
}

function isAbandoned(path: string): boolean {
  const pid = Number(readFileIfExists(path)?.toString())
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) return false
  const age = Math.abs(Date.now() - stats.mtimeMs)
  return pid > 0 ? !isRunning(pid) || age > STALE_AFTER_MS : age > EMPTY_STALE_AFTER_MS
}

function tryToLock(path: string): boolean {
  try {
    writeFileSync(path, String(process.pid), { flag: 'wx' })
    return true
  } catch (error) {
    if (getErrorCode(error) !== 'EEXIST') throw error
    if (isAbandoned(path)) rmSync(path, { force: true })
    return false
  }
}

/** Runs `task` while holding a lock file, so that no other process writes to the folder. */
export async function withLock<Result>(folder: string, task: () => Result): Promise<Result> {
  const path = join(folder, `${INTERNAL_FILE_PREFIX}lock`)
  mkdirSync(folder, { recursive: true })
  while (!tryToLock(path)) await setTimeout(10)
  try {
    return task()
  } finally {
    rmSync(path, { force: true })
  }
}
