const PLACEHOLDER = 'benchEditPlaceholder'

export const propertyOfEdit = (number) => `benchEdit${number}Property`

/** Gives the spec's text after any edit. Each renames one property of the first object in use. */
export function editorOf({ document, print }) {
  const variant = structuredClone(document)
  const json = JSON.stringify(variant)
  const schemas = Object.entries(variant.components?.schemas ?? variant.definitions ?? {})
  const [, schema] =
    schemas.find(([name, each]) => each.properties && json.includes(`/${name}"`)) ?? []
  if (!schema) throw new Error('the spec has no named object schema to edit')
  schema.properties[PLACEHOLDER] = { type: 'string' }
  const text = print(variant)
  return (number) => text.replace(PLACEHOLDER, propertyOfEdit(number))
}
