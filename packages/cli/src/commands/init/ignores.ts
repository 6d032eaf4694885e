import { existsSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { getOwn, isInside, toPosixPath } from '@openapi-hooks/core/internal'
import { applyEdits, findNodeAtLocation, modify, type Node, parse, parseTree } from 'jsonc-parser'
import ts from 'typescript'
import { openModule } from './config-file.ts'
import { findFile } from './detect.ts'
import type { Step } from './step.ts'

const SUMMARY = 'ignores the generated folder'

/** The calls that take ESLint's config objects as their arguments, such as `tseslint.config`. */
const ESLINT_CONFIG_CALL = /(^|\.)(config|define\w*Config\w*|withNuxt)$/

const readText = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '')

/** Checks whether a config already has a pattern for the folder, or for a folder above it. */
function isIgnoredIn(patterns: string[], folder: string): boolean {
  const names = folder.split('/')
  return patterns
    .map((pattern) => pattern.trim().replace(/^\.?\/|\/(\*\*(\/\*)?)?$/g, ''))
    .some((pattern) =>
      names.some(
        (name, index) =>
          pattern === `**/${name}` || pattern === names.slice(0, index + 1).join('/'),
      ),
    )
}

/** Plans adding lines to a file with the syntax of .gitignore. */
function planIgnoreFile(file: string, folders: string[]): Step[] {
  const before = readText(file)
  const missing = folders.filter((folder) => !isIgnoredIn(before.split('\n'), folder))
  if (missing.length === 0) return []
  const newline = before.includes('\r\n') ? '\r\n' : '\n'
  const gap = before === '' || before.endsWith('\n') ? '' : newline
  const lines = missing.map((folder) => `/${folder}/${newline}`).join('')
  return [{ file, text: before + gap + lines, summary: SUMMARY }]
}

function planEslintConfig(file: string, folders: string[]): Step[] {
  const module = openModule(file)
  const isIgnored = (folder: string) =>
    module.find(ts.isStringLiteral, ({ text }) => isIgnoredIn([text], folder)) !== undefined
  const missing = folders.filter((folder) => !isIgnored(folder))
  if (missing.length === 0) return []
  const entry = `{ ignores: [${missing.map((folder) => module.quote(`${folder}/`)).join(', ')}] }`
  const list = module.resolveList(module.defaultExport, ESLINT_CONFIG_CALL)
  if (!list) return [{ instruction: `Add this to the configs in ${file}:`, snippet: entry }]
  module.append(list, entry)
  return [{ file, text: module.text, summary: SUMMARY }]
}

/** An array of patterns in a JSON config. */
interface PatternList {
  path: string[]
  /** What turns a pattern into an exclusion. */
  prefix?: string
  /** The patterns that the tool assumes while the array is absent. */
  defaults?: string[]
}

function planJsonConfig(
  file: string,
  { path, prefix = '', defaults = [] }: PatternList,
  folders: string[],
): Step[] {
  let text = readText(file)
  const tree = parseTree(text)
  const array = tree && findNodeAtLocation(tree, path)
  const patterns = (array?.children ?? [])
    .map(({ value }) => String(value))
    .filter((pattern) => pattern.startsWith(prefix))
    .map((pattern) => pattern.replace(/^!+/, ''))
  const entries = folders
    .filter((folder) => !isIgnoredIn(patterns, folder))
    .map((folder) => prefix + folder)
  if (entries.length === 0) return []

  // A list of one's own replaces the list of a config that it extends.
  if (
    tree?.type !== 'object' ||
    (array ? array.type !== 'array' : getOwn(parse(text), 'extends'))
  ) {
    const snippet = entries.map((entry) => JSON.stringify(entry)).join(', ')
    return [{ instruction: `Add this to \`${path.join('.')}\` in ${file}:`, snippet }]
  }
  const last = array?.children?.at(-1)
  if (last) {
    const end = last.offset + last.length
    const gap = /\r?\n[ \t]*$/.exec(text.slice(0, last.offset))?.[0] ?? ' '
    const added = entries.map((entry) => `,${gap}${JSON.stringify(entry)}`).join('')
    text = text.slice(0, end) + added + text.slice(end)
  } else {
    text = setJsonArray(text, path, [...defaults, ...entries])
  }
  return [{ file, text, summary: SUMMARY }]
}

/** Writes the array on one line, as the tools' own formatters do. */
function setJsonArray(text: string, path: string[], items: string[]): string {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length }
  const edited = applyEdits(text, modify(text, path, [], { formattingOptions }))
  const offset = findNodeAtLocation(parseTree(edited) as Node, path)?.offset as number
  const content = items.map((item) => JSON.stringify(item)).join(', ')
  return edited.slice(0, offset + 1) + content + edited.slice(offset + 1)
}

/** Biome 2 replaced `files.ignore` with negated patterns in `files.includes`. */
function findBiomeList(file: string): PatternList {
  const config: unknown = parse(readText(file))
  const isVersion1 =
    /\/schemas\/1\./.test(String(getOwn(config, '$schema'))) ||
    getOwn(getOwn(config, 'files'), 'ignore') !== undefined
  return isVersion1
    ? { path: ['files', 'ignore'] }
    : { path: ['files', 'includes'], prefix: '!', defaults: ['**'] }
}

/**
 * Plans keeping the project's linters and formatters out of the generated folders. The files' headers
 * do most of that, but cannot stop a parser that wants each file in a tsconfig, or cover JSON.
 */
export function planIgnoreSteps(outputs: string[], packages: Set<string>): Step[] {
  const folders = outputs
    .filter((output) => isInside(output, process.cwd()))
    .map((output) => toPosixPath(relative('.', output)).replace(/[*?[\]{}()!]/g, '\\$&'))
  const hasFormatter =
    packages.has('prettier') || packages.has('oxfmt') || existsSync('.prettierignore')
  const eslint = findFile(['eslint.config'], ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'])
  const hasLegacyEslint =
    existsSync('.eslintrc') || !!findFile(['.eslintrc'], ['js', 'cjs', 'json', 'yaml', 'yml'])
  const biome = findFile(['biome', '.biome'], ['json', 'jsonc'])
  const oxlint = findFile(['.oxlintrc'], ['json', 'jsonc'])
  return [
    ...(hasFormatter ? planIgnoreFile('.prettierignore', folders) : []),
    ...(eslint ? planEslintConfig(eslint, folders) : []),
    ...(hasLegacyEslint && !eslint ? planIgnoreFile('.eslintignore', folders) : []),
    ...(biome ? planJsonConfig(biome, findBiomeList(biome), folders) : []),
    ...(oxlint ? planJsonConfig(oxlint, { path: ['ignorePatterns'] }, folders) : []),
  ]
}
