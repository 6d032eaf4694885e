// Next asks the registry for newer versions of itself, and no setting stops that.
const { fetch } = globalThis

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input.url ?? input)
  if (['', 'localhost', '127.0.0.1'].includes(hostname)) return fetch(input, init)
  throw new TypeError(`Tests do not call ${hostname}.`)
}
