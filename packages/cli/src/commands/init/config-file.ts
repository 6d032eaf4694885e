import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import {
  findConfigFile,
  isObject,
  type Options,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import ts from 'typescript'
import { PACKAGE_NAME } from './bundler-config.ts'
import { ModuleEditor } from './module-editor.ts'
import type { Step } from './step.ts'

/** Writes a value as a JavaScript literal on one line, leaving out undefined properties. */
function toSourceCode(value: unknown, quote: (text: string) => string): string {
  if (Array.isArray(value)) return `[${value.map((item) => toSourceCode(item, quote)).join(', ')}]`
  if (!isObject(value)) return typeof value === 'string' ? quote(value) : String(value)
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return entries.length > 0
    ? `{ ${entries.map(([key, item]) => `${key}: ${toSourceCode(item, quote)}`).join(', ')} }`
    : '{}'
}

/**
 * Finds the options passed to the plugin in a bundler config. A project that has them cannot also
 * have a config file.
 */
export function findInlineOptions(module: ModuleEditor): ts.Expression | undefined {
  const call = module.find(ts.isCallExpression, ({ expression }) =>
    /^(withO|o)penapiHooks$/.test(expression.getText()),
  )
  return call?.arguments[call.expression.getText().startsWith('with') ? 1 : 0]
}

function planAppendApi(
  module: ModuleEditor,
  options: ts.Expression | undefined,
  api: Options,
): Step {
  const file = basename(module.file.fileName)
  const code = toSourceCode(api, (text) => module.quote(text))
  const literal = module.resolveLiteral(options)
  if (!literal) {
    return {
      instruction: `Make the options in ${file} an array, and add this to it:`,
      snippet: code,
    }
  }
  if (ts.isArrayLiteralExpression(literal)) module.append(literal, code)
  else module.wrap(literal, '[', `, ${code}]`)
  return { file, text: module.text, summary: `added the API "${api.name}"` }
}

export const openModule = (file: string): ModuleEditor =>
  new ModuleEditor(file, readFileSync(file, 'utf8'))

/**
 * Plans adding an API to the project's options, creating a config file if there are none.
 * `implicitApis` are the APIs that exist without any options, which a new config file must keep.
 */
export function planConfigStep(
  api: Options,
  implicitApis: Options[],
  bundlerConfig: string | undefined,
): Step {
  const configFile = findConfigFile('.')
  const optionsFile = configFile ?? bundlerConfig
  const module = optionsFile === undefined ? undefined : openModule(optionsFile)
  const options = module && (configFile ? module.defaultExport : findInlineOptions(module))
  if (module && (configFile || options)) return planAppendApi(module, options, api)

  const toLines = (items: string[]) => items.map((item) => `  ${item},\n`).join('')
  const entries = Object.entries(api).filter(([, value]) => value !== undefined)
  const config =
    implicitApis.length > 0
      ? `[\n${toLines([...implicitApis, api].map((entry) => toSourceCode(entry, toStringLiteral)))}]`
      : `{\n${toLines(entries.map(([key, value]) => `${key}: ${toSourceCode(value, toStringLiteral)}`))}}`
  return {
    file: `openapi-hooks.config.${existsSync('tsconfig.json') ? 'ts' : 'mjs'}`,
    text: `import { defineConfig } from '${PACKAGE_NAME}'\n\nexport default defineConfig(${config})\n`,
    summary: 'created',
  }
}
