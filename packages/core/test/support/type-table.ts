import { beforeAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import type { Options } from '../../src/config/options.ts'
import { compile } from './compile.ts'
import { makeProject } from './folders.ts'
import { createDocument, generateIn } from './generate.ts'

export interface TypeRow {
  /** YAML for the named schemas, where `^Pet` is a reference to Pet. */
  schemas?: string
  /** YAML for the rest of the document, or the path of a whole spec. */
  rest?: string
  file?: string
  options?: Options
  /** Source text of values, by the type that must take or refuse them. */
  accepts?: Record<string, string[]>
  rejects?: Record<string, string[]>
  /** What each type must be exactly. */
  equals?: Record<string, string>
  /** More source that must compile. The generated module is `api`. */
  code?: string
  /** One pattern for each warning. */
  warns?: RegExp[]
}

/** The document that a row describes. */
export function toRowDocument({ schemas = '{}', rest = '{}' }: TypeRow) {
  const isSwagger = 'swagger' in parse(rest)
  const home = isSwagger ? '#/definitions' : '#/components/schemas'
  const read = (text: string) => parse(text.replace(/(?<=[\s[])\^(\w+)/g, `{ $ref: '${home}/$1' }`))
  const named = isSwagger
    ? { definitions: read(schemas) }
    : { components: { schemas: read(schemas) } }
  return createDocument({ paths: { '/ping': { get: {} } }, ...named, ...read(rest) })
}

function sourceOf({ accepts = {}, rejects = {}, equals = {}, code = '' }: TypeRow) {
  const assignments = (values: Record<string, string[]>) =>
    Object.entries(values).flatMap(([type, list]) =>
      list.map((value) => `{ const value: api.${type} = ${value} }`),
    )
  return [
    "import * as api from './index.js'",
    ...assignments(accepts),
    ...assignments(rejects).map((line) => `// @ts-expect-error\n${line}`),
    ...Object.entries(equals).map(([type, other]) => `same<api.${type}, ${other}>(true)`),
    `;${code}`,
  ].join('\n')
}

/** A test per row and compiler. Each row is an API of its own, and one run compiles them all. */
export function testTypes(rows: Record<string, TypeRow>, versions: (5 | 7)[] = [5, 7]) {
  const root = makeProject()
  const table = Object.entries(rows).map(([title, row], index) => {
    return { title, row, name: `row-${index}`, source: sourceOf(row), warnings: [] as string[] }
  })
  const sources = Object.fromEntries(table.map(({ name, source }) => [`${name}/use.ts`, source]))

  beforeAll(async () => {
    for (const { row, name, warnings } of table) {
      const input = row.file ?? { document: toRowDocument(row) }
      const result = await generateIn(root, {
        input,
        name,
        output: name,
        hooks: false,
        ...row.options,
      })
      warnings.push(...result.warnings.map(({ message }) => message))
    }
  })

  describe.each(versions)('on TypeScript %i', (version) => {
    let complaints: string[]
    beforeAll(async () => {
      // Vue Query's own declarations do not compile with `exactOptionalPropertyTypes`.
      complaints = (await compile(root, sources, version))
        .split(/\n(?! )/)
        .filter((text) => text && !/^\S+\/@tanstack\/vue-query\//.test(text))
    }, 180_000)

    test.each(table.map((entry) => [entry.title, entry] as const))('%s', (_, entry) => {
      const { name, row, source, warnings } = entry
      // A syntax error anywhere stops the type check, so it counts against every row.
      const own = complaints.filter(
        (text) => text.startsWith(`${name}/`) || !/^row-.*TS[2-9]/.test(text),
      )
      const quoted = own.map((text) => {
        const line = Number(/use\.ts\((\d+)/.exec(text)?.[1])
        return [text, ...source.split('\n').slice(line - 1, line + 1)].join('\n')
      })
      expect(quoted).toEqual([])
      expect(warnings).toEqual((row.warns ?? []).map((pattern) => expect.stringMatching(pattern)))
    })
  })
}
