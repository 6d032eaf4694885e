import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  type Api,
  type GenerateOptions,
  type GenerateResult,
  generate,
} from 'unplugin-openapi-hooks'

export const input = resolve('openapi.yaml')
export const SPEC = readFileSync(input, 'utf8')

/** It is inside the app, so that it finds the app's packages. */
export function createFolder(files: Record<string, string> = {}): string {
  mkdirSync('.tmp', { recursive: true })
  const folder = mkdtempSync(resolve('.tmp/project-'))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

export async function readIr(options: GenerateOptions): Promise<Api> {
  const { files } = await generate({
    input,
    ...options,
    write: false,
    emitters: [{ name: 'ir', emit: (api) => [{ path: 'ir.json', content: JSON.stringify(api) }] }],
  })
  return JSON.parse(getContent({ files }, 'ir.json'))
}

export function getContent({ files }: Pick<GenerateResult, 'files'>, path: string): string {
  const file = files.find((candidate) => candidate.path === path)
  if (!file) throw new Error(`${path} was not generated.`)
  return file.content
}
