// Finds where each entity appears in the responses of an API: as the data of a query, or in a
// property of another entity. An inline schema is named after its property or its path.
import type { Operation } from '../../model/api.ts'
import type { Property, Schema } from '../../model/schema.ts'
import { addToGroup, unique } from '../../utils/json.ts'
import { getSuccessSchema, listMergedFields } from '../response-fields.ts'
import { stripJsonPrefix } from '../schemas/binary.ts'
import { stripNull } from '../schemas/build.ts'
import { listIntersectionParts, type SchemaTable } from '../schemas/walk.ts'
import { findIdentityField } from './entities.ts'
import { getPathEntityName, isEnvelopeField, toEntityName } from './entity-names.ts'
import { listPlaceholders, type Resource } from './tree.ts'

/** An object schema with a field that identifies it. One entity may have several views. */
export interface EntityView {
  name: string
  fields: Property[]
}

/** An entity inside a schema, with no other entity around it. */
export interface Occurrence {
  view: EntityView
  /** The properties of the envelopes that lead to it. */
  path: string[]
  /** Whether an array or a map leads to it. */
  isListed: boolean
}

/** A property of one entity that holds another. */
export interface Embedding {
  holder: EntityView
  property: string
}

const COMMON_ID_FIELDS = ['id', '_id', 'uuid', 'slug']

/** These bound the search in envelopes, which may be nested to any depth and width. */
const MAX_DEPTH = 8
const MAX_OCCURRENCES = 32

/** Fewer fields, such as `{ id, name }`, say nothing about which entity has them. */
const MIN_DISTINCTIVE_FIELDS = 3

const CONTAINER_KINDS = new Set(['ref', 'object', 'array', 'union', 'intersection'])

const joinFieldNames = (fields: Property[]): string =>
  fields
    .map(({ name }) => name)
    .sort()
    .join()

export const listEntityNames = (occurrences: Occurrence[]): string[] =>
  unique(occurrences.map(({ view }) => view.name))

export class EntityIndex {
  readonly views: EntityView[] = []
  /** The names of the fields that may identify an object, the most trusted first. */
  readonly #idFields = new Set(COMMON_ID_FIELDS)
  readonly #table: SchemaTable
  /** For the fields of each item that has an inline schema, the names of the items that have them. */
  readonly #namesByFields = new Map<string, string[]>()
  readonly #bySchema = new Map<Schema | string, Occurrence[]>()
  readonly #byOperation = new Map<Operation, Occurrence[]>()
  readonly #embeddingsByEntity = new Map<string, Embedding[]>()
  readonly #byProperty = new Map<string, Occurrence[]>()
  readonly #viewsByName = new Map<string, EntityView[]>()
  /** The pairs of entities in which the first embeds a list of the second. */
  readonly #listEmbeddings = new Set<string>()

  constructor(resources: Map<Operation, Resource>, table: SchemaTable) {
    this.#table = table
    for (const [operation, resource] of resources) {
      if (resource.isItem && operation.kind === 'query') this.#learnFromItem(operation, resource)
    }
    for (const [operation, resource] of resources) {
      const schema = getSuccessSchema(operation)
      if (schema) this.#byOperation.set(operation, this.#find(schema, getPathEntityName(resource)))
    }
    // The array grows during the loop, by each view that is only found inside another.
    for (const holder of this.views) {
      for (const field of holder.fields) this.#addEmbedding(holder, field)
    }
  }

  /** Lists `id`, which an untyped response may also have, and the id fields that some schema has. */
  listUsedIdFields(): string[] {
    const used = new Set(this.views.flatMap(({ fields }) => fields.map(({ name }) => name)))
    return [...this.#idFields].filter((name) => name === 'id' || used.has(name))
  }

  /** Lists the outermost entities of an operation's response. */
  findInResponse(operation: Operation): Occurrence[] {
    return this.#byOperation.get(operation) ?? []
  }

  /** Lists the entities that a response is about, without those that only come along. */
  findMain(operation: Operation): Occurrence[] {
    const all = this.findInResponse(operation)
    const main = all.find(({ path }) => path.every(isEnvelopeField)) ?? all[0]
    return all.filter(({ path }) => path.join() === main?.path.join())
  }

  findEmbeddings(entity: string): Embedding[] {
    return this.#embeddingsByEntity.get(entity) ?? []
  }

  /** Lists the entities that properties of this name hold, in any entity. */
  findInProperties(name: string): Occurrence[] {
    return this.#byProperty.get(name) ?? []
  }

  findInField({ name, schema }: Property): Occurrence[] {
    return CONTAINER_KINDS.has(schema.kind) ? this.#find(schema, toEntityName(name)) : []
  }

  findViews(entity: string): EntityView[] {
    return this.#viewsByName.get(entity) ?? []
  }

  embedsList(holder: string, entity: string): boolean {
    return this.#listEmbeddings.has(`${holder}/${entity}`)
  }

  #learnFromItem(query: Operation, resource: Resource): void {
    const schema = getSuccessSchema(query)
    const parameter = listPlaceholders(query).at(-1)
    if (!schema || !parameter) return
    const idField = findIdentityField(query, parameter.name, this.#table)?.at(-1)
    if (idField) this.#idFields.add(idField)
    const fields = listMergedFields(schema, this.#table)
    if (schema.kind !== 'ref' && fields.length >= MIN_DISTINCTIVE_FIELDS) {
      addToGroup(this.#namesByFields, joinFieldNames(fields), getPathEntityName(resource))
    }
  }

  #addEmbedding(holder: EntityView, field: Property): void {
    for (const occurrence of this.findInField(field)) {
      const { name } = occurrence.view
      addToGroup(this.#byProperty, field.name, occurrence)
      addToGroup(this.#embeddingsByEntity, name, { holder, property: field.name })
      if (occurrence.isListed) this.#listEmbeddings.add(`${holder.name}/${name}`)
    }
  }

  /** `inlineName` names the entity if its schema has no name. */
  #find(schema: Schema, inlineName: string, depth = 0): Occurrence[] {
    if (depth > MAX_DEPTH || !CONTAINER_KINDS.has(schema.kind)) return []
    const key = schema.kind === 'ref' ? schema.id : schema
    let found = this.#bySchema.get(key)
    if (!found) {
      // The empty result ends the search in a recursive schema.
      this.#bySchema.set(key, [])
      found = this.#search(schema, inlineName, depth + 1).slice(0, MAX_OCCURRENCES)
      this.#bySchema.set(key, found)
    }
    return found
  }

  #search(schema: Schema, inlineName: string, depth: number): Occurrence[] {
    const parts = listIntersectionParts(schema, this.#table)
    const findListed = (items: Schema) =>
      this.#find(items, inlineName, depth).map((found) => ({ ...found, isListed: true }))
    for (const part of parts) {
      if (part.kind === 'array') return findListed(part.items)
      if (part.kind === 'object' && part.additional && part.properties.length === 0) {
        return findListed(part.additional)
      }
    }
    const fields = listMergedFields(schema, this.#table)
    const union = parts.find((part) => part.kind === 'union' && stripNull(part) === part)
    const hasOwnFields = parts.some(({ kind }) => kind === 'object')
    if (union?.kind === 'union' && !hasOwnFields) {
      return union.members.flatMap((member) => this.#find(member, inlineName, depth))
    }
    if (fields.some(({ name }) => this.#idFields.has(name))) {
      return [{ view: this.#addView(parts, fields, inlineName), path: [], isListed: false }]
    }
    return fields.flatMap(({ name, schema: inner }) =>
      CONTAINER_KINDS.has(inner.kind)
        ? this.#find(inner, isEnvelopeField(name) ? inlineName : toEntityName(name), depth).map(
            (found) => ({ ...found, path: [name, ...found.path] }),
          )
        : [],
    )
  }

  #addView(parts: Schema[], fields: Property[], inlineName: string): EntityView {
    const ref = parts.find((part) => part.kind === 'ref')
    const owners = ref ? [] : unique(this.#namesByFields.get(joinFieldNames(fields)) ?? [])
    const name = ref
      ? toEntityName(stripJsonPrefix(ref.id).split('/').at(-1) as string)
      : ((owners.length === 1 ? owners[0] : undefined) ?? inlineName)
    const view = { name, fields }
    this.views.push(view)
    addToGroup(this.#viewsByName, name, view)
    return view
  }
}
