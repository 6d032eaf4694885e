// An entry with no screen, which hands a test the generated code over the platform's polyfills.
require('react-native/Libraries/Core/setUpXHR')

if (globalThis.isExpo) {
  // What expo/src/winter/runtime.native.ts installs, without starting the rest of React Native.
  globalThis.TextDecoder = require('expo/src/winter/TextDecoder').TextDecoder
  const { URL, URLSearchParams } = require('expo/src/winter/url')
  require('expo/src/winter/FormData').installFormDataPatch(FormData)
  // Reading `Headers` loads React Native's polyfill, which must not replace Expo's `fetch` later.
  const globals = { Headers, URL, URLSearchParams }
  Object.assign(globalThis, globals, { fetch: require('expo/src/winter/fetch').fetch })
} else {
  // Expo's Metro config adds these to every bundle.
  globalThis.ReadableStream = globalThis.TransformStream = undefined
}

globalThis.app = {
  ...require('virtual:api'),
  ...require('virtual:api/client'),
  ...require('virtual:api/mocks'),
  ...require('./upload'),
}
