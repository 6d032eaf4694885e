import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CHECKOUT } from '../support/commands.ts'

/** Writes each code block whose first line names a file, from one section of a page or from all. */
export function writeDocFiles(root: string, page: string, heading = '') {
  const text = readFileSync(join(CHECKOUT, `docs/${page}.md`), 'utf8')
  const section = heading
    ? text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`))
    : text
  const blocks = [...(section ?? '').matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)]
  if (blocks.length === 0) throw new Error(`docs/${page}.md has no files under "${heading}".`)
  for (const [, path, code] of blocks) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), code)
  }
}
