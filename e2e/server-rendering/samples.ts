import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const PAGE = readFileSync(new URL('../../docs/server-rendering.md', import.meta.url), 'utf8')

/** Returns the page's code block that starts with a comment naming this file, without the comment. */
export function readSample(file: string) {
  const blocks = [...PAGE.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code = '']) => code)
  const block = blocks.find((code) => code.includes(`// ${file}\n`))
  if (!block) throw new Error(`The page has no sample of ${file}.`)
  return block.replace(`// ${file}\n`, '')
}

export function writeFile(root: string, path: string, text: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}

export function writeSamples(root: string, ...files: string[]) {
  for (const file of files) writeFile(root, file, readSample(file))
}
