import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import {
  findConfigFile,
  isObject,
  type Options,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { PACKAGE } from './bundler-config.ts'
import { ModuleText } from './module-text.ts'
import type { Step } from './step.ts'

function codeOf(value: unknown, quoted: (text: string) => string): string {
  if (Array.isArray(value)) return `[${value.map((item) => codeOf(item, quoted)).join(', ')}]`
  if (!isObject(value)) return typeof value === 'string' ? quoted(value) : String(value)
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return members.length > 0
    ? `{ ${members.map(([key, member]) => `${key}: ${codeOf(member, quoted)}`).join(', ')} }`
    : '{}'
}

/** The options that the bundler's config gives to the plugin, which then are the project's only ones. */
export function inlineOptionsIn(module: ModuleText): ts.Expression | undefined {
  const call = module.find(ts.isCallExpression, ({ expression }) =>
    /^(withO|o)penapiHooks$/.test(expression.getText()),
  )
  return call?.arguments[call.expression.getText().startsWith('with') ? 1 : 0]
}

function appendStep(module: ModuleText, options: ts.Expression | undefined, api: Options): Step {
  const file = basename(module.file.fileName)
  const code = codeOf(api, (text) => module.quoted(text))
  const found = module.literalOf(options)
  if (!found)
    return { todo: `Make the options in ${file} a list, and add this to it:`, lines: code }
  if (ts.isArrayLiteralExpression(found)) module.append(found, code)
  else module.wrap(found, '[', `, ${code}]`)
  return { file, text: module.text, done: `added the API "${api.name}"` }
}

export const moduleAt = (file: string): ModuleText =>
  new ModuleText(file, readFileSync(file, 'utf8'))

/** `earlier` are APIs that the project has by default, and that a config file has to keep. */
export function configStep(
  api: Options,
  earlier: Options[],
  bundlerConfig: string | undefined,
): Step {
  const own = findConfigFile('.')
  const host = own ?? bundlerConfig
  const module = host === undefined ? undefined : moduleAt(host)
  const options = module && (own ? module.exported : inlineOptionsIn(module))
  if (module && (own || options)) return appendStep(module, options, api)

  const lines = (items: string[]) => items.map((item) => `  ${item},\n`).join('')
  const members = Object.entries(api).filter(([, value]) => value !== undefined)
  const config =
    earlier.length > 0
      ? `[\n${lines([...earlier, api].map((each) => codeOf(each, toStringLiteral)))}]`
      : `{\n${lines(members.map(([key, value]) => `${key}: ${codeOf(value, toStringLiteral)}`))}}`
  return {
    file: `openapi-hooks.config.${existsSync('tsconfig.json') ? 'ts' : 'mjs'}`,
    text: `import { defineConfig } from '${PACKAGE}'\n\nexport default defineConfig(${config})\n`,
    done: 'created',
  }
}
