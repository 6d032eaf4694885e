import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { CHECKOUT, run } from './commands.ts'

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string
    /** Outside the checkout, so that nothing is found in its node_modules by accident. */
    scratch: string
  }
}

/** Packs the built package once for all test files. */
export default async function pack(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'openapi-hooks-'))
  await run(CHECKOUT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch)
  project.provide('tarball', join(scratch, readdirSync(scratch)[0]))
  project.provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true })
}
