import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInside, type ResolvedOptions } from '@openapi-hooks/core/internal'
import { filesIn } from '../../project/files.ts'

const SOURCE = /\.([cm]?[jt]sx?|vue)$/

const SCRIPT = /(<script\b(?:"[^"]*"|[^>"])*>)(.*?)<\/script>/gs
const EXPRESSION = /(\s(?:[:@#]|v-)[^\s=<>]*=")([^"]*)"|({{)(.*?)}}/gs

/** Blanks all of a component but its scripts and its template's expressions, which keep their places. */
function scriptOfVue(text: string): string {
  const characters = text.replace(/[^\n]/g, ' ').split('')
  const keep = (start: number, code: string, [open, close]: string) => {
    for (const [index, character] of `${open}${code}${close}`.split('').entries())
      characters[start - 1 + index] = character
  }
  const template = text.replace(SCRIPT, (whole, tag: string, code: string, start: number) => {
    keep(start + tag.length, code, ';;')
    return ' '.repeat(whole.length)
  })
  for (const { index, 1: name, 2: value, 3: braces, 4: inner } of template
    .replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length))
    .matchAll(EXPRESSION))
    keep(index + (name ?? braces ?? '').length, value ?? inner ?? '', ';;')
  return characters.join('')
}

/** The text of each of the app's own modules, by its absolute path. */
export function sourcesOf({ root, output }: ResolvedOptions): Map<string, string> {
  const files = filesIn(root)
    .filter((path) => SOURCE.test(path))
    .map((path) => join(root, path))
    .filter((file) => !isInside(file, output) && existsSync(file))
  return new Map(
    files.sort().map((file) => {
      const text = readFileSync(file, 'utf8')
      return [file, file.endsWith('.vue') ? scriptOfVue(text) : text]
    }),
  )
}
