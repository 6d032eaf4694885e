// Checks every spec in a folder: generation succeeds, no operation is missing, the output can be
// imported and compiled, and the mocks are valid. With `--all-options`, the options that change
// types or values are on, and each mock response must also survive decoding and encoding.
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { COMPILERS, compileAll } from './compile.js'
import { findSpecs } from './find.js'
import { runInParallel, runNode } from './run.js'

/** @typedef {{ file: string, index: number, folder: string, cells: Record<string, string>, failures: string[], notes: string[] }} Check */

const MAX_FAILURE_LINES = 12
/** A real spec may have a schema that no value satisfies. */
const MAX_INVALID_SHARE = 0.01
const ALL_OPTIONS = '--all-options'

const args = process.argv.slice(2)
const hasAllOptions = args.includes(ALL_OPTIONS)

const COLUMNS = [
  'spec',
  'imports',
  'operations',
  'mocks',
  ...(hasAllOptions ? ['responses'] : []),
  'warnings',
  ...Object.keys(COMPILERS),
]

/** @param {string} path */
const resolvePath = (path) => fileURLToPath(new URL(path, import.meta.url))

/** @type {(message: string) => never} */
function exitWithError(message) {
  console.error(message)
  process.exit(2)
}

/** @type {(check: Check, root: string) => Promise<void>} */
async function generate({ file, index, folder, cells, failures, notes }, root) {
  const mode = hasAllOptions ? [String(index)] : []
  const { stdout, failure } = await runNode(
    [resolvePath('generate.js'), file, folder, ...mode],
    root,
  )
  cells.imports = failure ? 'FAIL' : 'ok'
  if (failure) {
    failures.push(failure)
    return
  }
  const { declared, generated, mocks, invalid, responses, broken, warnings } = JSON.parse(stdout)
  Object.assign(cells, { operations: `${generated}/${declared}`, warnings: String(warnings) })
  cells.mocks = `${mocks - invalid.length}/${mocks}`
  notes.push(...invalid)
  if (invalid.length > mocks * MAX_INVALID_SHARE) failures.push('Too many mocks are not valid.')
  if (broken) {
    cells.responses = `${responses - broken.length}/${responses}`
    if (broken.length > 0) failures.push(broken.join('\n'))
  }
  if (generated !== declared)
    failures.push(`${generated} of ${declared} operations were generated.`)
}

/** @type {(checks: Check[], root: string) => Promise<void>} */
async function checkAll(checks, root) {
  const concurrency = Math.min(availableParallelism(), 4)
  await runInParallel(checks, concurrency, (check) => generate(check, root))
  const generated = checks.filter(({ cells }) => cells.imports === 'ok')
  const folders = generated.map(({ folder }) => folder)
  await runInParallel(Object.entries(COMPILERS), concurrency, async ([column, compiler]) => {
    const errors = await compileAll(root, folders, compiler)
    for (const { folder, cells, failures } of generated) {
      cells[column] = errors.has(folder) ? 'FAIL' : 'ok'
      if (errors.has(folder)) failures.push(`${column}:\n${errors.get(folder)}`)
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
  const failed = checks.filter(({ failures }) => failures.length > 0)
  for (const { cells, failures, notes } of checks) {
    const lines = [...failures, ...(notes.length > 0 ? [notes.join('\n')] : [])].flatMap((text) =>
      text.trim().split('\n').slice(0, MAX_FAILURE_LINES),
    )
    if (lines.length > 0) console.log(`\n${cells.spec}\n  ${lines.join('\n  ')}`)
  }
  console.log(`\n${checks.length - failed.length} passed, ${failed.length} failed`)
  if (failed.length > 0) process.exitCode = 1
}

const [folderArgument, ...extra] = args.filter((arg) => arg !== ALL_OPTIONS)
if (!folderArgument || extra.length > 0)
  exitWithError(`Usage: pnpm check-specs <folder> [${ALL_OPTIONS}]`)
// Package managers run scripts in the root, and put the user's folder in INIT_CWD.
const folder = resolve(process.env.INIT_CWD ?? '', folderArgument)
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
  exitWithError(`${folder} is not a folder.`)
if (!existsSync(resolvePath('../../dist/index.js'))) exitWithError('Run `pnpm build` first.')

const checks = findSpecs(folder).map((file, index) => {
  return {
    file,
    index,
    folder: `spec-${index}`,
    cells: { spec: relative(folder, file) },
    failures: [],
    notes: [],
  }
})
if (checks.length === 0) exitWithError(`There is no spec in ${folder}.`)

// Generate inside this package, so that the output can resolve React Query. The empty node_modules
// gives the run its own cache.
mkdirSync(resolvePath('../.tmp'), { recursive: true })
const root = mkdtempSync(resolvePath('../.tmp/specs-'))
mkdirSync(join(root, 'node_modules'))
try {
  await checkAll(checks, root)
} finally {
  rmSync(root, { recursive: true, force: true })
}
report(checks)
