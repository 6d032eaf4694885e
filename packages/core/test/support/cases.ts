import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { makeProject } from './folders.ts'

const FOLDER = fileURLToPath(new URL('../cases/', import.meta.url))

/** Small specs that each show an error users of generators have met. They are model-written. */
export const listCases = (kind: string) =>
  readdirSync(FOLDER)
    .map((name) => ({ name, ...JSON.parse(readFileSync(join(FOLDER, name, 'case.json'), 'utf8')) }))
    .filter((item) => item.kind === kind)

/** A new project that holds the case's spec. */
export function makeCaseProject(name: string) {
  const root = makeProject()
  cpSync(join(FOLDER, name), root, { recursive: true })
  return root
}
