import { createNuxtApp } from 'nuxt/app'
import { createApp, effectScope } from 'vue'

export function startNuxtApp(config) {
  window.__NUXT__ = { config }
  const nuxtApp = createNuxtApp({ vueApp: createApp({}) })
  nuxtApp.isHydrating = false
  return (useResult) => nuxtApp.runWithContext(() => effectScope().run(useResult))
}
