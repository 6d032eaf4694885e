import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createError, getErrorCode, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { unique } from '../utils/json.ts'
import { bytesOf, OWN_PREFIX, removeWithEmptyParents, writeAtomically } from './disk.ts'
import { withLock } from './lock.ts'
import { MANIFEST, manifestText } from './manifest.ts'
import { type Batch, type Plan, planBatch } from './plan.ts'

/** The lock and temporary files: signs of a process that is writing, or was killed at it. */
const leftoversIn = (folder: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder).filter(
        (name) => name.startsWith(OWN_PREFIX) && /\.(tmp|lock)$/.test(name),
      )
    : []

const changesManifest = ({ before, after }: Plan): boolean =>
  manifestText(before) !== manifestText(after)

function carryOut(folder: string, plan: Plan): Plan {
  const { writes, removals, backups, before, after } = plan
  for (const name of leftoversIn(folder))
    if (name.endsWith('.tmp')) rmSync(join(folder, name), { force: true })
  for (const [path, copy] of backups) copyFileSync(join(folder, path), join(folder, copy))

  if (writes.length > 0) {
    const either = new Map(before)
    for (const [path, hashes] of after)
      either.set(path, unique([...(before.get(path) ?? []), ...hashes]))
    writeAtomically(folder, MANIFEST, manifestText(either))
  }
  for (const file of writes) writeAtomically(folder, file.path, bytesOf(file))
  for (const path of removals) removeWithEmptyParents(folder, path)
  if (changesManifest(plan)) writeAtomically(folder, MANIFEST, manifestText(after))
  return plan
}

/** A first look needs no lock, so a folder that is already right may be read-only. */
function planIfRight(folder: string, batch: Batch): Plan | undefined {
  try {
    const plan = planBatch(folder, batch)
    const isRight =
      plan.writes.length === 0 && !changesManifest(plan) && leftoversIn(folder).length === 0
    return isRight ? plan : undefined
  } catch {
    // It may have seen another process halfway. A true fault is found again under the lock.
    return undefined
  }
}

/** Brings the folder in line with a batch of files, and gives what that took. */
export async function writeBatch(folder: string, batch: Batch): Promise<Plan> {
  try {
    return (
      planIfRight(folder, batch) ??
      (await withLock(folder, () => carryOut(folder, planBatch(folder, batch))))
    )
  } catch (error) {
    if (!getErrorCode(error)) throw error
    const message = `${toDisplayPath(folder)} cannot be written: ${getErrorMessage(error)}`
    throw createError(
      'unwritable',
      message,
      'Check that `output` is a folder that you may write to.',
    )
  }
}
