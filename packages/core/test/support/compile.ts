import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { writeFiles } from './folders.ts'

const PACKAGES = { 5: 'typescript', 7: 'typescript-7' }

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  target: 'es2022',
  module: 'preserve',
  jsx: 'react-jsx',
  moduleDetection: 'force',
  types: [],
}

/** `same<A, B>(true)` compiles only when the two are one type. */
const ASSERTIONS = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function same<A, B>(proof: Same<A, B>): void
`

/**
 * Compiles a project with its generated folder and the given sources, without `skipLibCheck`,
 * and gives the compiler's complaints. Sources may import `virtual:api` and call `same`.
 */
export function compile(root: string, sources: Record<string, string> = {}, version: 5 | 7 = 7) {
  writeFiles(root, { ...sources, 'same.d.ts': ASSERTIONS, 'tsconfig.json': { compilerOptions } })
  const manifest = createRequire(import.meta.url).resolve(`${PACKAGES[version]}/package.json`)
  const args = [join(dirname(manifest), 'bin/tsc'), '--pretty', 'false']
  return new Promise<string>((resolve) => {
    execFile(process.execPath, args, { cwd: root, maxBuffer: 2 ** 26 }, (error, stdout) => {
      resolve(stdout || (error?.message ?? ''))
    })
  })
}
