const PLACEHOLDER = 'benchEditPlaceholder'

export const getEditedProperty = (number) => `benchEdit${number}Property`

/**
 * Returns a function from an edit's number to the spec's text after that edit. Each edit renames
 * one property of the first object schema that the spec references.
 */
export function createEditor({ document, print }) {
  const variant = structuredClone(document)
  const json = JSON.stringify(variant)
  const schemas = Object.entries(variant.components?.schemas ?? variant.definitions ?? {})
  const [, schema] =
    schemas.find(([name, each]) => each.properties && json.includes(`/${name}"`)) ?? []
  if (!schema) throw new Error('the spec has no named object schema to edit')
  schema.properties[PLACEHOLDER] = { type: 'string' }
  const text = print(variant)
  return (number) => text.replace(PLACEHOLDER, getEditedProperty(number))
}
