import ts from 'typescript'
import { openModule } from '../config-file.ts'
import { findFile } from '../detect.ts'
import type { Step } from '../step.ts'
import type { App, LibraryProvider, ProviderSetup } from './setup.ts'

function planEdits(provider: LibraryProvider): Step[] | undefined {
  const file = findFile(['src/main'], ['ts', 'js'])
  if (!file) return undefined
  const module = openModule(file)
  const app = module.find(ts.isCallExpression, ({ expression }) =>
    /^create(SSR)?App$/.test(expression.getText()),
  )
  if (!app) return undefined
  module.addImport(provider.name, provider.package)
  module.insert(app.end, `.use(${provider.name})`)
  return [{ file, text: module.text, summary: `added ${provider.title}'s plugin` }]
}

function planManualSteps(provider: LibraryProvider, { bundler }: App): Step[] {
  const createStep = (place: string, code: string) => ({
    instruction: `Add ${provider.title}'s plugin ${place}:`,
    snippet: `import { ${provider.name} } from '${provider.package}'\n\n${code}`,
  })
  const use = `use(${provider.name})`
  if (bundler === 'nuxt') {
    const code = `export default defineNuxtPlugin(({ vueApp }) => {\n  vueApp.${use}\n})`
    return [createStep('in plugins/vue-query.js', code)]
  }
  if (bundler === 'astro') {
    const place = "in src/vue-app.js, and pass { appEntrypoint: '/src/vue-app.js' } to vue()"
    return [createStep(place, `export default (app) => {\n  app.${use}\n}`)]
  }
  return [createStep('to the app', `app.${use}`)]
}

/**
 * Given no client, the plugin creates one for each app. A server creates an app for each request, so
 * visitors share nothing.
 */
export const vueSetup: ProviderSetup = { planEdits, planManualSteps }
