import { getHookLibrary, type Hooks } from '@openapi-hooks/core/internal'
import type { Step } from '../step.ts'
import { reactSetup } from './react.ts'
import { type App, isMentionedInSource, type LibraryProvider, type ProviderSetup } from './setup.ts'
import { planStartSteps } from './tanstack-start.ts'
import { vueSetup } from './vue.ts'

const PROVIDER_SETUPS: Record<LibraryProvider['kind'], ProviderSetup> = {
  'react-component': reactSetup,
  'vue-plugin': vueSetup,
}

/** TanStack Router's integrations render the provider themselves. */
const ROUTER_INTEGRATIONS = ['setupRouterSsrQueryIntegration', 'routerWithQueryClient']

/** Returns the hook library's provider, unless it needs none or the app already has it. */
function findMissingProvider(hooks: Hooks): LibraryProvider | undefined {
  const library = getHookLibrary(hooks)
  if (!library?.provider) return undefined
  const names = [library.provider.name, ...ROUTER_INTEGRATIONS]
  if (isMentionedInSource(new RegExp(names.join('|')))) return undefined
  return { ...library.provider, title: library.title, package: library.package }
}

/** Plans adding the hook library's provider, without which its hooks throw. */
export function planProviderSteps(hooks: Hooks, app: App, mayEdit: boolean): Step[] {
  const provider = findMissingProvider(hooks)
  if (app.packages.has('@tanstack/react-start')) return planStartSteps(app, mayEdit, provider)
  if (!provider) return []
  const setup = PROVIDER_SETUPS[provider.kind]
  const edits = mayEdit ? setup.planEdits(provider, app) : undefined
  return edits ?? setup.planManualSteps(provider, app)
}
