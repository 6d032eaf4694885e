import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { type Bundler, findBundlerConfig } from './detect.ts'
import { ModuleEditor } from './module-editor.ts'
import type { Step } from './step.ts'

export const PACKAGE_NAME = 'unplugin-openapi-hooks'

/** Astro is built on Vite, and takes Vite's plugins. */
const getPluginEntry = (bundler: Bundler): string =>
  `${PACKAGE_NAME}/${bundler === 'astro' ? 'vite' : bundler}`

/** Returns a minimal bundler config that contains only this plugin. */
function renderSampleConfig(bundler: Bundler): string {
  const entry = getPluginEntry(bundler)
  if (bundler === 'nuxt') return `export default defineNuxtConfig({ modules: ['${entry}'] })\n`
  if (bundler === 'next') {
    return `import { withOpenapiHooks } from '${entry}'\n\nexport default withOpenapiHooks({})\n`
  }
  const plugins = '{ plugins: [openapiHooks()] }'
  const config = bundler === 'astro' ? `{ vite: ${plugins} }` : plugins
  return `import { openapiHooks } from '${entry}'\n\nexport default ${config}\n`
}

/**
 * Appends to an array in a config object, such as the one at `vite.plugins`, and creates whatever is
 * missing on the way. Returns false if it cannot.
 */
function appendAtPath(
  module: ModuleEditor,
  node: ts.Node | undefined,
  path: string[],
  element: string,
): boolean {
  const literal = module.resolveLiteral(node)
  const [key, ...rest] = path
  if (!literal || ts.isArrayLiteralExpression(literal) !== (key === undefined)) return false
  if (ts.isArrayLiteralExpression(literal)) {
    module.append(literal, element)
    return true
  }
  const property = literal.properties.find(
    ({ name }) => name?.getText().replace(/['"]/g, '') === key,
  )
  if (property) {
    const value = ts.isPropertyAssignment(property) ? property.initializer : property.name
    return appendAtPath(module, value, rest, element)
  }
  // A spread may already provide the property, and a new one would replace it.
  if (literal.properties.some(ts.isSpreadAssignment)) return false
  const value = rest.reduceRight((inner, name) => `{ ${name}: ${inner} }`, `[${element}]`)
  module.append(literal, `${key}: ${value}`)
  return true
}

/** Returns the config with the plugin added, or undefined when it cannot be edited safely. */
export function addPluginToConfig(
  bundler: Bundler,
  file: string,
  text: string,
): string | undefined {
  const module = new ModuleEditor(file, text)
  const entry = getPluginEntry(bundler)
  const append = (path: string[], element: string) =>
    appendAtPath(module, module.defaultExport, path, element) ? module.text : undefined
  if (bundler === 'nuxt') return append(['modules'], module.quote(entry))
  if (bundler !== 'next') {
    module.addImport('openapiHooks', entry)
    return append(bundler === 'astro' ? ['vite', 'plugins'] : ['plugins'], 'openapiHooks()')
  }
  if (!module.defaultExport) return undefined
  module.addImport('withOpenapiHooks', entry)
  module.wrap(module.defaultExport, 'withOpenapiHooks(', ')')
  return module.text
}

/** Plans adding the plugin to the bundler's config, unless the config already imports it. */
export function planPluginSteps(bundler: Bundler): Step[] {
  const file = findBundlerConfig(bundler)
  if (!file && ['next', 'astro', 'vite'].includes(bundler)) {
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
