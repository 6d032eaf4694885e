import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createError, getErrorCode, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { unique } from '../utils/json.ts'
import {
  getFileBytes,
  INTERNAL_FILE_PREFIX,
  removeWithEmptyParents,
  writeAtomically,
} from './disk.ts'
import { withLock } from './lock.ts'
import { MANIFEST, serializeManifest } from './manifest.ts'
import { planOutput, type RunOutput, type WritePlan } from './plan.ts'

/**
 * Lists the lock file and temporary files, which show that another process is writing or was killed
 * while writing.
 */
function listWorkFiles(folder: string): string[] {
  if (!existsSync(folder)) return []
  return readdirSync(folder).filter(
    (name) => name.startsWith(INTERNAL_FILE_PREFIX) && /\.(tmp|lock)$/.test(name),
  )
}

const hasManifestChanged = ({ before, after }: WritePlan): boolean =>
  serializeManifest(before) !== serializeManifest(after)

function applyPlan(folder: string, plan: WritePlan): WritePlan {
  const { writes, removals, backups, before, after } = plan
  for (const name of listWorkFiles(folder)) {
    if (name.endsWith('.tmp')) rmSync(join(folder, name), { force: true })
  }
  for (const [path, backupPath] of backups) {
    copyFileSync(join(folder, path), join(folder, backupPath))
  }

  if (writes.length > 0) {
    // Record both the old and the new hashes first. If the process is killed midway, the next run
    // then recognizes either version of a file as generated.
    const interimManifest = new Map(before)
    for (const [path, hashes] of after) {
      interimManifest.set(path, unique([...(before.get(path) ?? []), ...hashes]))
    }
    writeAtomically(folder, MANIFEST, serializeManifest(interimManifest))
  }
  for (const file of writes) writeAtomically(folder, file.path, getFileBytes(file))
  for (const path of removals) removeWithEmptyParents(folder, path)
  if (hasManifestChanged(plan)) writeAtomically(folder, MANIFEST, serializeManifest(after))
  return plan
}

/**
 * Returns the plan if the folder needs no change, and undefined otherwise. This check takes no
 * lock, so a folder that is up to date may be read-only.
 */
function planIfUpToDate(folder: string, output: RunOutput): WritePlan | undefined {
  try {
    const plan = planOutput(folder, output)
    const isUpToDate =
      plan.writes.length === 0 && !hasManifestChanged(plan) && listWorkFiles(folder).length === 0
    return isUpToDate ? plan : undefined
  } catch {
    // Another process may be in the middle of a write. A real error is thrown again under the lock.
    return undefined
  }
}

/** Updates the folder to contain the files of a run, and returns the plan that was applied. */
export async function writeOutput(folder: string, output: RunOutput): Promise<WritePlan> {
  try {
    return (
      planIfUpToDate(folder, output) ??
      (await withLock(folder, () => applyPlan(folder, planOutput(folder, output))))
    )
  } catch (error) {
    if (!getErrorCode(error)) throw error
    const message = `${toDisplayPath(folder)} cannot be written: ${getErrorMessage(error)}`
    throw createError(
      'unwritable',
      message,
      'Check that `output` is a folder that you have permission to write to.',
    )
  }
}
