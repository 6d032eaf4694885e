import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInside, type ResolvedOptions } from '@openapi-hooks/core/internal'
import { listProjectFiles } from '../../project/files.ts'

const SOURCE = /\.([cm]?[jt]sx?|vue)$/

const SCRIPT = /(<script\b(?:"[^"]*"|[^>"])*>)(.*?)<\/script>/gs
/** Matches a directive such as `@click="save()"`, or an interpolation such as `{{ name }}`. */
const EXPRESSION = /(\s(?:[:@#]|v-)[^\s=<>]*=")([^"]*)"|({{)(.*?)}}/gs

const blank = (text: string): string => ' '.repeat(text.length)

/**
 * Replaces everything in a Vue component with spaces, except its scripts and template expressions.
 * The code that remains keeps its line and column.
 */
function extractVueCode(text: string): string {
  const characters = text.replace(/[^\n]/g, ' ').split('')
  // A semicolon on each side makes every piece of code a separate statement.
  const keepCode = (start: number, code: string) => {
    for (const [index, character] of `;${code};`.split('').entries()) {
      characters[start - 1 + index] = character
    }
  }
  const template = text
    .replace(SCRIPT, (element, openingTag: string, code: string, start: number) => {
      keepCode(start + openingTag.length, code)
      return blank(element)
    })
    .replace(/<!--.*?-->/gs, blank)
  for (const match of template.matchAll(EXPRESSION)) {
    const [, attributeStart, attributeCode, braces, interpolatedCode] = match
    const prefix = attributeStart ?? braces ?? ''
    keepCode(match.index + prefix.length, attributeCode ?? interpolatedCode ?? '')
  }
  return characters.join('')
}

/** Returns the code of each of the app's own modules, keyed by absolute path. */
export function readAppSources({ root, output }: ResolvedOptions): Map<string, string> {
  const files = listProjectFiles(root)
    .filter((path) => SOURCE.test(path))
    .map((path) => join(root, path))
    .filter((file) => !isInside(file, output) && existsSync(file))
  return new Map(
    files.sort().map((file) => {
      const text = readFileSync(file, 'utf8')
      return [file, file.endsWith('.vue') ? extractVueCode(text) : text]
    }),
  )
}
