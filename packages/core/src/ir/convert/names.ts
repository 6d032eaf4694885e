// Gives properties and parameters their names in camelCase.
import type { Parameter } from '../../model/messages.ts'
import type { ObjectSchema, Schema } from '../../model/schema.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { memoizeByString } from '../../utils/memoize.ts'
import { camelCase, isIdentifier } from '../names/identifiers.ts'
import { forEachSchema, mapChildren, type SchemaTable } from '../schemas/walk.ts'
import { findUnionTag, groupPropertySchemas } from './members.ts'

/** Is told the wire names that would get the same name in the app. */
export type CollisionListener = (wireNames: string[], appName: string) => void

/** How many levels of nested objects are compared between the members of a union. */
const MAX_DEPTH = 3

/** Any other character may be an operator, as in `cost>=` or `-created`, and must not be dropped. */
const WORDS_AND_SEPARATORS = /^(?!-)[\p{L}\p{M}\p{N}_\-. :/[\]]+$/u

/** A leading symbol stays, since `_id`, `@type` and `$filter` mean more than their letters. */
const toAppName = memoizeByString((wireName) => {
  const [prefix = ''] = /^[_@$#]*/.exec(wireName) ?? []
  const rest = wireName.slice(prefix.length)
  if (!WORDS_AND_SEPARATORS.test(rest)) return wireName
  const words = camelCase(rest)
  const isSpecial = words === 'toJSON' || words in Object.prototype
  const isDunder = /^__.*__$/.test(wireName)
  return isIdentifier(words) && !isSpecial && !isDunder ? prefix + words : wireName
})

/** Lists the names that cannot be converted because another of `wireNames` would be the same. */
function findCollisions(wireNames: string[], onCollision: CollisionListener): string[] {
  const byAppName = new Map<string, string[]>()
  for (const name of unique(wireNames)) addToGroup(byAppName, toAppName(name), name)
  const collisions = [...byAppName].filter(([, names]) => names.length > 1)
  for (const [appName, names] of collisions) onCollision(names, appName)
  return collisions.flatMap(([, names]) => names)
}

function addAppName<Named extends { name: string }>(named: Named, kept: Set<string>): Named {
  const appName = toAppName(named.name)
  return appName === named.name || kept.has(named.name) ? named : { ...named, appName }
}

/** Renames the path and query parameters. Headers and cookies are known by their wire names. */
export function renameParameters(
  parameters: Parameter[],
  onCollision: CollisionListener,
): Parameter[] {
  const findKept = (location: string) => {
    const names = parameters.filter((each) => each.in === location).map(({ name }) => name)
    return new Set(findCollisions(names, onCollision))
  }
  const kept = { path: findKept('path'), query: findKept('query') }
  return parameters.map((parameter) =>
    parameter.in === 'path' || parameter.in === 'query'
      ? addAppName(parameter, kept[parameter.in])
      : parameter,
  )
}

/** The object schemas that may all describe one value, and so have to agree on its names. */
type Group = ObjectSchema[]

/** Renames the properties of all schemas. Call `add` for each of them, and then `rename`. */
export class PropertyRenamer {
  readonly #table: SchemaTable
  readonly #groupsBySchema = new Map<Schema, Group[]>()
  readonly #groupsByObject = new Map<ObjectSchema, Group[]>()
  readonly #checked = new Set<Group>()
  readonly #keptNames = new Map<Schema, Set<string>>()

  constructor(table: SchemaTable) {
    this.#table = table
  }

  #listGroups(schema: Schema): Group[] {
    if (!this.#groupsBySchema.has(schema)) {
      // An array may contain itself.
      this.#groupsBySchema.set(schema, [[]])
      this.#groupsBySchema.set(schema, this.#findGroups(schema))
    }
    return this.#groupsBySchema.get(schema) as Group[]
  }

  #findGroups(schema: Schema): Group[] {
    switch (schema.kind) {
      case 'object':
        return [[schema]]
      case 'ref':
        return this.#listGroups(this.#table.get(schema.id) as Schema)
      case 'array':
        return this.#listGroups(schema.items)
      case 'union': {
        const groups = schema.members.flatMap((member) => this.#listGroups(member))
        const filled = groups.filter((group) => group.length > 0)
        if (filled.length === 1 || findUnionTag(schema, this.#table)) return filled
        return [unique(filled.flat())]
      }
      case 'intersection': {
        const parts = schema.members.map((member) => this.#listGroups(member))
        // Only one union is kept apart, since several would multiply.
        const union = parts.find((groups) => groups.length > 1) ?? [[]]
        const shared = parts.filter((groups) => groups !== union).flat(2)
        return union.map((group) => unique([...shared, ...group]))
      }
      default:
        return [[]]
    }
  }

  #check(schema: Schema, onCollision: CollisionListener, depth: number): void {
    for (const group of this.#listGroups(schema)) {
      if (this.#checked.has(group)) continue
      this.#checked.add(group)
      for (const object of group) addToGroup(this.#groupsByObject, object, group)
      const byName = groupPropertySchemas(group)
      for (const name of findCollisions([...byName.keys()], onCollision)) this.#keep(name, group)
      for (const schemas of depth > 0 ? byName.values() : []) {
        const members = unique(schemas.map((each) => this.#listGroups(each)).flat(2))
        const isShared = schemas.length > 1 && members.length > 1 && !isOneReference(schemas)
        if (isShared) this.#check({ kind: 'union', members: schemas }, onCollision, depth - 1)
      }
    }
  }

  #keep(name: string, group: Group): void {
    for (const object of group) {
      if (!object.properties.some((property) => property.name === name)) continue
      this.#keptNames.set(object, (this.#keptNames.get(object) ?? new Set<string>()).add(name))
    }
  }

  /** Looks for colliding names in a schema. */
  add(root: Schema, onCollision: CollisionListener): void {
    forEachSchema(root, (schema) => this.#check(schema, onCollision, MAX_DEPTH))
  }

  /** A name that one object keeps is kept by each object that may describe the same value. */
  #spreadKeptNames(): void {
    const count = () => [...this.#keptNames.values()].reduce((sum, { size }) => sum + size, 0)
    for (let before = 0; before < count(); ) {
      before = count()
      for (const [object, names] of this.#keptNames) {
        for (const group of this.#groupsByObject.get(object as ObjectSchema) ?? []) {
          for (const name of names) this.#keep(name, group)
        }
      }
    }
  }

  /** Returns the function that adds `appName` to the properties in a schema. */
  finish(): (root: Schema) => Schema {
    this.#spreadKeptNames()
    const none = new Set<string>()
    const rename = (schema: Schema): Schema => {
      const renamed = mapChildren(schema, rename)
      if (renamed.kind !== 'object') return renamed
      const kept = this.#keptNames.get(schema) ?? none
      return { ...renamed, properties: renamed.properties.map((each) => addAppName(each, kept)) }
    }
    return rename
  }
}

const isOneReference = (schemas: Schema[]): boolean =>
  unique(schemas.map((schema) => (schema.kind === 'ref' ? schema.id : schema))).length === 1
