const SWAGGER_SECTIONS = ['definitions', 'parameters', 'responses']
const NAMED_POINTER = /^#\/(components\/\w+|definitions|parameters|responses)\/[^/]+/

function copyWithSuffix(document, suffix) {
  return JSON.parse(JSON.stringify(document), (key, value) => {
    if (typeof value !== 'string') return value
    // Check every string, not only `$ref`, because a discriminator's mapping has pointers too.
    return key === 'operationId' ? value + suffix : value.replace(NAMED_POINTER, `$&${suffix}`)
  })
}

function addRenamed(target, source = {}, rename) {
  for (const [name, value] of Object.entries(source)) target[rename(name)] = value
}

/** Returns a document with `factor` renamed copies of the paths, webhooks and components. */
export function multiply(document, factor) {
  const result = structuredClone(document)
  for (let number = 2; number <= factor; number++) {
    const suffix = `Copy${number}`
    const copy = copyWithSuffix(document, suffix)
    const addSuffix = (name) => name + suffix
    addRenamed(result.paths, copy.paths, (path) => `/copy${number}${path}`)
    for (const section of [...SWAGGER_SECTIONS, 'webhooks', 'x-webhooks']) {
      addRenamed(result[section], copy[section], addSuffix)
    }
    for (const [section, members] of Object.entries(copy.components ?? {})) {
      const isCopied = section !== 'securitySchemes' && !section.startsWith('x-')
      if (isCopied) addRenamed(result.components[section], members, addSuffix)
    }
  }
  return result
}
