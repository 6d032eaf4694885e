// Node loads this before a file of hooks, since their libraries look for a page as they load.
import { createRequire } from 'node:module'

// It is required, so that its declarations are not compiled with the program.
const window = new (createRequire(import.meta.url)('happy-dom').Window)()

for (const [name, value] of Object.entries({
  window,
  document: window.document,
  navigator: window.navigator,
})) {
  Object.defineProperty(globalThis, name, { value, configurable: true })
}
