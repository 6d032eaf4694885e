const SWAGGER_SECTIONS = ['definitions', 'parameters', 'responses']
const NAMED_POINTER = /^#\/(components\/\w+|definitions|parameters|responses)\/[^/]+/

function copyOf(document, suffix) {
  return JSON.parse(JSON.stringify(document), (key, value) => {
    if (typeof value !== 'string') return value
    // Any string, since a discriminator's mapping holds pointers too.
    return key === 'operationId' ? value + suffix : value.replace(NAMED_POINTER, `$&${suffix}`)
  })
}

function addRenamed(target, source = {}, rename) {
  for (const [name, value] of Object.entries(source)) target[rename(name)] = value
}

/** The document with its paths, webhooks and components there `factor` times, under new names. */
export function multiply(document, factor) {
  const whole = structuredClone(document)
  for (let number = 2; number <= factor; number++) {
    const suffix = `Copy${number}`
    const copy = copyOf(document, suffix)
    const suffixed = (name) => name + suffix
    addRenamed(whole.paths, copy.paths, (path) => `/copy${number}${path}`)
    for (const section of [...SWAGGER_SECTIONS, 'webhooks', 'x-webhooks']) {
      addRenamed(whole[section], copy[section], suffixed)
    }
    for (const [section, members] of Object.entries(copy.components ?? {})) {
      const isCopied = section !== 'securitySchemes' && !section.startsWith('x-')
      if (isCopied) addRenamed(whole.components[section], members, suffixed)
    }
  }
  return whole
}
