import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { type Bundler, configFileOf } from './detect.ts'
import { ModuleText } from './module-text.ts'
import type { Step } from './step.ts'

export const PACKAGE = 'unplugin-openapi-hooks'

/** A config with nothing but us in it. */
function sampleFor(bundler: Bundler): string {
  if (bundler === 'nuxt')
    return `export default defineNuxtConfig({ modules: ['${PACKAGE}/nuxt'] })\n`
  const [name, config] =
    bundler === 'next'
      ? ['withOpenapiHooks', 'withOpenapiHooks({})']
      : ['openapiHooks', '{ plugins: [openapiHooks()] }']
  return `import { ${name} } from '${PACKAGE}/${bundler}'\n\nexport default ${config}\n`
}

function addToList(module: ModuleText, key: string, element: string): boolean {
  const config = module.literalOf(module.exported)
  if (!config || !ts.isObjectLiteralExpression(config)) return false
  const property = config.properties.find(
    ({ name }) => name?.getText().replace(/['"]/g, '') === key,
  )
  if (!property) {
    // A spread may bring a list that ours would replace.
    if (config.properties.some(ts.isSpreadAssignment)) return false
    module.append(config, `${key}: [${element}]`)
    return true
  }
  const list = module.literalOf(
    ts.isPropertyAssignment(property) ? property.initializer : property.name,
  )
  if (!list || !ts.isArrayLiteralExpression(list)) return false
  module.append(list, element)
  return true
}

/** Undefined when the config is not of a shape that can be edited safely. */
export function withPlugin(bundler: Bundler, file: string, text: string): string | undefined {
  const module = new ModuleText(file, text)
  const entry = `${PACKAGE}/${bundler}`
  if (bundler === 'nuxt')
    return addToList(module, 'modules', module.quoted(entry)) ? module.text : undefined
  if (bundler !== 'next') {
    module.addImport('openapiHooks', entry)
    return addToList(module, 'plugins', 'openapiHooks()') ? module.text : undefined
  }
  if (!module.exported) return undefined
  module.addImport('withOpenapiHooks', entry)
  module.wrap(module.exported, 'withOpenapiHooks(', ')')
  return module.text
}

export function pluginSteps(bundler: Bundler): Step[] {
  const file = configFileOf(bundler)
  if (!file && (bundler === 'next' || bundler === 'vite'))
    return [
      { file: `${bundler}.config.mjs`, text: sampleFor(bundler), done: 'created, with the plugin' },
    ]
  const before = file && readFileSync(file, 'utf8')
  if (before?.includes(`${PACKAGE}/`)) return []
  const text = file && before && withPlugin(bundler, file, before)
  if (file && text) return [{ file, text, done: 'added the plugin' }]
  return [
    {
      todo: `Add the plugin to ${file ?? `your ${bundler} config`}, as in:`,
      lines: sampleFor(bundler),
    },
  ]
}
