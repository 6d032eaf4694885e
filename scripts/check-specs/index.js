// Checks that every spec in a folder generates, loses no operation, imports, compiles and has valid mocks.
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { COMPILERS, compileAll } from './compile.js'
import { findSpecs } from './find.js'
import { inParallel, runNode } from './run.js'

/** @typedef {{ file: string, folder: string, cells: Record<string, string>, faults: string[], notes: string[] }} Check */

const MAX_FAULT_LINES = 12
/** A real spec may have a schema that no value fits. */
const MAX_INVALID_SHARE = 0.01
const COLUMNS = ['spec', 'imports', 'operations', 'mocks', 'warnings', ...Object.keys(COMPILERS)]

/** @param {string} path */
const nearby = (path) => fileURLToPath(new URL(path, import.meta.url))

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(message)
  process.exit(2)
}

/** @type {(check: Check, root: string) => Promise<void>} */
async function generate({ file, folder, cells, faults, notes }, root) {
  const { stdout, fault } = await runNode([nearby('generate.js'), file, folder], root)
  cells.imports = fault ? 'FAIL' : 'ok'
  if (fault) {
    faults.push(fault)
    return
  }
  const { declared, generated, mocks, invalid, warnings } = JSON.parse(stdout)
  Object.assign(cells, { operations: `${generated}/${declared}`, warnings: String(warnings) })
  cells.mocks = `${mocks - invalid.length}/${mocks}`
  notes.push(...invalid)
  if (invalid.length > mocks * MAX_INVALID_SHARE) faults.push('Too many mocks are not valid.')
  if (generated !== declared) faults.push(`${generated} of ${declared} operations were generated.`)
}

/** @type {(checks: Check[], root: string) => Promise<void>} */
async function checkAll(checks, root) {
  const width = Math.min(availableParallelism(), 4)
  await inParallel(checks, width, (check) => generate(check, root))
  const generated = checks.filter(({ cells }) => cells.imports === 'ok')
  const folders = generated.map(({ folder }) => folder)
  await inParallel(Object.entries(COMPILERS), width, async ([column, compiler]) => {
    const complaints = await compileAll(root, folders, compiler)
    for (const { folder, cells, faults } of generated) {
      cells[column] = complaints.has(folder) ? 'FAIL' : 'ok'
      if (complaints.has(folder)) faults.push(`${column}:\n${complaints.get(folder)}`)
    }
  })
}

/** @param {Check[]} checks */
function report(checks) {
  const rows = [COLUMNS, ...checks.map(({ cells }) => COLUMNS.map((key) => cells[key] ?? '-'))]
  const widths = COLUMNS.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)))
  for (const row of rows) {
    const padded = row.map((cell, index) => cell.padEnd(widths[index] ?? 0))
    console.log(padded.join('  ').trimEnd())
  }
  const failed = checks.filter(({ faults }) => faults.length > 0)
  for (const { cells, faults, notes } of checks) {
    const lines = [...faults, ...(notes.length > 0 ? [notes.join('\n')] : [])].flatMap((text) =>
      text.trim().split('\n').slice(0, MAX_FAULT_LINES),
    )
    if (lines.length > 0) console.log(`\n${cells.spec}\n  ${lines.join('\n  ')}`)
  }
  console.log(`\n${checks.length - failed.length} passed, ${failed.length} failed`)
  if (failed.length > 0) process.exitCode = 1
}

const [given, ...extra] = process.argv.slice(2)
if (!given || extra.length > 0) refuse('Usage: pnpm check-specs <folder>')
// A package manager runs scripts in the root, and says here where it was called from.
const folder = resolve(process.env.INIT_CWD ?? '', given)
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) refuse(`${folder} is no folder.`)
if (!existsSync(nearby('../../dist/index.js'))) refuse('Run `pnpm build` first.')

const checks = findSpecs(folder).map((file, index) => {
  return {
    file,
    folder: `spec-${index}`,
    cells: { spec: relative(folder, file) },
    faults: [],
    notes: [],
  }
})
if (checks.length === 0) refuse(`There is no spec in ${folder}.`)

// Inside this package, where generated code finds React Query, and with a cache of its own.
mkdirSync(nearby('../.tmp'), { recursive: true })
const root = mkdtempSync(nearby('../.tmp/specs-'))
mkdirSync(join(root, 'node_modules'))
try {
  await checkAll(checks, root)
} finally {
  rmSync(root, { recursive: true, force: true })
}
report(checks)
