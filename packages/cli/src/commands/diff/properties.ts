// Describes the changes to an object's property itself, apart from those to its schema.
import { compareDefaults, createNarrowing, createWidening, type SchemaChange } from './keywords.ts'
import type { ShapeProperty } from './shapes.ts'

const findAnnotation = ({ schemas }: ShapeProperty, key: 'deprecated' | 'default'): unknown =>
  schemas.find((schema) => schema[key] !== undefined)?.[key]

export function compareProperty(before: ShapeProperty, after: ShapeProperty): SchemaChange[] {
  const changes = compareDefaults(
    findAnnotation(before, 'default'),
    findAnnotation(after, 'default'),
  )
  if (after.required && !before.required) {
    changes.push({
      ...createNarrowing('property-now-required', 'is now required'),
      when: 'missing',
    })
  }
  if (before.required && !after.required) {
    changes.push(createWidening('property-now-optional', 'is now optional'))
  }
  if (findAnnotation(after, 'deprecated') && !findAnnotation(before, 'deprecated')) {
    changes.push({ kind: 'property-deprecated', message: 'is deprecated', breaks: 'neither' })
  }
  // A property loses its camelCase name when a new one would have the same.
  if (before.appName !== after.appName) {
    const message = `is now ${after.appName} in the app`
    changes.push({ kind: 'property-renamed', message, breaks: 'both' })
  }
  return changes.map((change) => ({ ...change, property: before }))
}

/** `inMember` says which member of a union the object is, or is empty. */
export const describeRemoval = (property: ShapeProperty, inMember: string): SchemaChange => ({
  kind: 'property-removed',
  message: `was removed${inMember}`,
  breaks: 'both',
  property,
})

export const describeAddition = (property: ShapeProperty, inMember: string): SchemaChange => ({
  kind: property.required ? 'required-property-added' : 'property-added',
  message: `was added${inMember}${property.required ? ', and is required' : ''}`,
  breaks: property.required ? 'request' : 'neither',
  property,
  when: 'missing',
})
