// Finds the enums that are written inline, and proposes a name for each. It reads the schemas as
// they were declared, so that an inherited enum is named after the parent, and the tags that a
// discriminator adds are not taken for enums.

import type { Operation } from '../../model/api.ts'
import type { Content } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { compareStrings, getOwn, isObject, type JsonObject } from '../../utils/json.ts'
import { pascalCase } from '../names/identifiers.ts'
import { createObject } from '../schemas/build.ts'
import { getListedValues, listEnumMembers, listNonNullMembers } from '../schemas/constants.ts'
import type { ResolvedSchemas } from '../schemas/index.ts'
import { forEachSchema, mapChildren } from '../schemas/walk.ts'

export interface InlineEnum {
  schema: Schema
  /** The name that it gets unless that is taken, such as `PetStatus`. */
  wanted: string
}

/**
 * Returns what identifies an enum: its array of values, which every copy of the schema shares.
 * Returns undefined for a single constant, and for any schema that is not an enum.
 */
export function getEnumIdentity(schema: Schema): unknown[] | undefined {
  if (schema.kind !== 'union' && !getListedValues(schema)) return undefined
  if (listEnumMembers(schema).length < 2) return undefined
  return listNonNullMembers(schema).map(getListedValues).find(Boolean)?.values
}

/** Lists the enums in a schema. One that no property leads to has a suffix after the owner's name. */
function findEnums(root: Schema, owner: string, rootSuffix = ''): InlineEnum[] {
  const found: InlineEnum[] = []
  const visit = (schema: Schema, path: string, suffix: string): Schema => {
    if (getEnumIdentity(schema)) {
      found.push({ schema, wanted: pascalCase(owner) + (path || suffix) })
    } else if (schema.kind === 'object') {
      for (const { name, schema: child } of schema.properties) {
        visit(child, path + pascalCase(name), 'Value')
      }
      mapChildren({ ...schema, properties: [] }, (child) => visit(child, path, 'Value'))
    } else {
      mapChildren(schema, (child) => visit(child, path, schema.kind === 'array' ? 'Item' : suffix))
    }
    return schema
  }
  visit(root, '', rootSuffix)
  return found
}

function findOperationEnums(operation: Operation): InlineEnum[] {
  const { name, parameters, querystring, body, responses } = operation
  const findInContents = (part: string, contents: Content[] = []) =>
    contents.flatMap(({ schema }) => findEnums(schema, `${name} ${part}`))
  return [
    ...findEnums(createObject(parameters), name),
    ...findInContents('Query', querystring?.contents),
    ...findInContents('Body', body?.contents),
    ...responses.flatMap(({ isSuccess, contents }) =>
      findInContents(isSuccess ? 'Response' : 'ErrorBody', contents),
    ),
  ]
}

/** Maps each reusable parameter, body and response, and each of its media types, to its key. */
function mapComponentKeys(document: JsonObject): Map<unknown, string> {
  const listEntries = (value: unknown) => Object.entries(isObject(value) ? value : {})
  const keys = new Map<unknown, string>()
  for (const section of ['parameters', 'requestBodies', 'responses']) {
    for (const [key, raw] of listEntries(getOwn(document.components, section))) {
      keys.set(raw, key)
      for (const [, media] of listEntries(getOwn(raw, 'content'))) keys.set(media, key)
    }
  }
  return keys
}

/** Lists the inline enums: those of named schemas, of other components, and then of operations. */
export function collectInlineEnums(
  document: JsonObject,
  operations: Operation[],
  { declared, sites }: ResolvedSchemas,
  schemaNames: Map<string, { name: string }>,
): InlineEnum[] {
  const ofSchemas = [...schemaNames].flatMap(([id, { name }]) => {
    const schema = declared.get(id)
    return schema && !getEnumIdentity(schema) ? findEnums(schema, name, 'Value') : []
  })

  const componentKeys = mapComponentKeys(document)
  const ofComponents: InlineEnum[] = []
  const ownIdentities = new Set<unknown>()
  for (const [root, [parent]] of sites) {
    const key = componentKeys.get(parent)
    if (key) ofComponents.push(...findEnums(root, key))
    else forEachSchema(root, (schema) => ownIdentities.add(getEnumIdentity(schema)))
  }

  const ofOperations = operations
    .toSorted((a, b) => compareStrings(a.name, b.name))
    .flatMap(findOperationEnums)
    .filter(({ schema }) => ownIdentities.has(getEnumIdentity(schema)))
  return [...ofSchemas, ...ofComponents, ...ofOperations]
}
