import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { type Bundler, findBundlerConfig } from './detect.ts'
import { ModuleEditor } from './module-editor.ts'
import type { Step } from './step.ts'

export const PACKAGE_NAME = 'unplugin-openapi-hooks'

/** Returns a minimal bundler config that contains only this plugin. */
function renderSampleConfig(bundler: Bundler): string {
  const entry = `${PACKAGE_NAME}/${bundler}`
  if (bundler === 'nuxt') return `export default defineNuxtConfig({ modules: ['${entry}'] })\n`
  if (bundler === 'next') {
    return `import { withOpenapiHooks } from '${entry}'\n\nexport default withOpenapiHooks({})\n`
  }
  return `import { openapiHooks } from '${entry}'\n\nexport default { plugins: [openapiHooks()] }\n`
}

/** Appends to an array in the exported config, such as `plugins`. Returns false if it cannot. */
function addToArrayProperty(module: ModuleEditor, key: string, element: string): boolean {
  const config = module.resolveLiteral(module.defaultExport)
  if (!config || !ts.isObjectLiteralExpression(config)) return false
  const property = config.properties.find(
    ({ name }) => name?.getText().replace(/['"]/g, '') === key,
  )
  if (!property) {
    // A spread may already provide the array, and a new property would replace it.
    if (config.properties.some(ts.isSpreadAssignment)) return false
    module.append(config, `${key}: [${element}]`)
    return true
  }
  const array = module.resolveLiteral(
    ts.isPropertyAssignment(property) ? property.initializer : property.name,
  )
  if (!array || !ts.isArrayLiteralExpression(array)) return false
  module.append(array, element)
  return true
}

/** Returns the config with the plugin added, or undefined when it cannot be edited safely. */
export function addPluginToConfig(
  bundler: Bundler,
  file: string,
  text: string,
): string | undefined {
  const module = new ModuleEditor(file, text)
  const entry = `${PACKAGE_NAME}/${bundler}`
  if (bundler === 'nuxt') {
    return addToArrayProperty(module, 'modules', module.quote(entry)) ? module.text : undefined
  }
  if (bundler !== 'next') {
    module.addImport('openapiHooks', entry)
    return addToArrayProperty(module, 'plugins', 'openapiHooks()') ? module.text : undefined
  }
  if (!module.defaultExport) return undefined
  module.addImport('withOpenapiHooks', entry)
  module.wrap(module.defaultExport, 'withOpenapiHooks(', ')')
  return module.text
}

/** Plans adding the plugin to the bundler's config, unless the config already imports it. */
export function planPluginSteps(bundler: Bundler): Step[] {
  const file = findBundlerConfig(bundler)
  if (!file && (bundler === 'next' || bundler === 'vite')) {
    return [
      {
        file: `${bundler}.config.mjs`,
        text: renderSampleConfig(bundler),
        summary: 'created, with the plugin',
      },
    ]
  }
  const before = file && readFileSync(file, 'utf8')
  if (before?.includes(`${PACKAGE_NAME}/`)) return []
  const text = file && before && addPluginToConfig(bundler, file, before)
  if (file && text) return [{ file, text, summary: 'added the plugin' }]
  return [
    {
      instruction: `Add the plugin to ${file ?? `your ${bundler} config`}, like this:`,
      snippet: renderSampleConfig(bundler),
    },
  ]
}
