// Nuxt's own declarations compile only in a built app, so the module beside this is JavaScript.

/** Gives a function that runs composables as a component of a hydrated app would. */
export function startNuxtApp(runtimeConfig: object): <Result>(useResult: () => Result) => Result
