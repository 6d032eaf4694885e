// The IR under the names that the app uses, for everything that the app itself reads or writes:
// types, Zod schemas, pagination, invalidation and forms. Requests and mocks use the IR as it is.

import { mapApiSchemas } from '../../ir/convert/map-schemas.ts'
import {
  findProperties,
  forEachSchema,
  listLeaves,
  mapChildren,
  type SchemaTable,
} from '../../ir/schemas/walk.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { AnyInvalidation, MutatedEntity, Pagination } from '../../model/behavior.ts'
import type { Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'
import { indexSchemas } from '../schema-index.ts'
import { buildInputSchema } from './input-schema.ts'

/** The settings of a pagination that are paths into the response. */
const RESPONSE_PATHS = ['items', 'next', 'hasMore', 'isLast', 'total', 'totalPages'] as const

function toAppNamed<Named extends { name: string; appName?: string }>(named: Named): Named {
  const { appName, ...rest } = named
  return appName === undefined ? named : ({ ...rest, name: appName } as Named)
}

const listSuccessSchemas = ({ responses }: Operation): Schema[] =>
  responses.filter(({ isSuccess }) => isSuccess).map(({ schema }) => schema)

class AppView {
  readonly #table: SchemaTable
  readonly #operations: Map<string, Operation>
  /** The names that each wire name has in the app, for facts that belong to no one schema. */
  readonly #spellings = new Map<string, Set<string>>()

  constructor(api: Api) {
    this.#table = indexSchemas(api.schemas).table
    this.#operations = new Map(api.operations.map((operation) => [operation.name, operation]))
    const roots = [...this.#table.values(), ...api.operations.flatMap(listSuccessSchemas)]
    for (const root of roots) {
      forEachSchema(root, (schema) => {
        for (const { name, appName = name } of schema.kind === 'object' ? schema.properties : []) {
          this.#spellings.set(name, (this.#spellings.get(name) ?? new Set<string>()).add(appName))
        }
      })
    }
  }

  listSpellings(names: string[]): string[] {
    return unique(names.flatMap((name) => [...(this.#spellings.get(name) ?? [name])]))
  }

  /** Follows a path of wire names, and returns the app's path and the schemas at its end. */
  #follow(roots: Schema[], path: string[]): { path: string[]; schemas: Schema[] } {
    let schemas = roots
    const appPath = path.map((name) => {
      const properties = findProperties(schemas, name, this.#table)
      schemas = properties.map(({ schema }) => schema)
      return properties[0]?.appName ?? name
    })
    return { path: appPath, schemas }
  }

  #renameKey(roots: Schema[], parent: string[], name: string): string {
    return this.#follow(roots, [...parent, name]).path.at(-1) as string
  }

  renameSchema(schema: Schema): Schema {
    const renamed = mapChildren(schema, (child) => this.renameSchema(child))
    if (renamed.kind === 'object') {
      return { ...renamed, properties: renamed.properties.map(toAppNamed) }
    }
    if (renamed.kind !== 'union' || !renamed.discriminator) return renamed
    const property = this.#renameKey([schema], [], renamed.discriminator.property)
    return { ...renamed, discriminator: { ...renamed.discriminator, property } }
  }

  #renamePagination(operation: Operation, wire: Pagination): Pagination {
    const [input, data] = [[buildInputSchema(operation)], listSuccessSchemas(operation)]
    const { within = ['query'], param, limit, items, itemKey } = wire
    const pagination = { ...wire }
    for (const key of RESPONSE_PATHS) {
      if (wire[key]) pagination[key] = this.#follow(data, wire[key]).path
    }
    if (wire.within) pagination.within = this.#follow(input, within).path
    if (param) pagination.param = this.#renameKey(input, within, param)
    if (limit) pagination.limit = this.#renameKey(input, within, limit)
    if (itemKey) {
      const itemSchemas = this.#follow(data, items ?? [])
        .schemas.flatMap((schema) => listLeaves(schema, this.#table))
        .flatMap((leaf) => (leaf.kind === 'array' ? leaf.items : []))
      pagination.itemKey = this.#renameKey(itemSchemas, [], itemKey)
    }
    return pagination
  }

  #renameInvalidation<Rule extends AnyInvalidation>(mutation: Operation, rule: Rule): Rule {
    const query = this.#operations.get(rule.operation) as Operation
    const renameParameter = ({ parameters }: Operation, name: string): string =>
      parameters.find((each) => each.in === 'path' && each.name === name)?.appName ?? name
    const path = rule.path.map(([inQuery, inMutation]) => [
      renameParameter(query, inQuery),
      renameParameter(mutation, inMutation),
    ])
    if (!rule.identity) return { ...rule, path }
    const [parameter, field] = rule.identity
    const appField = this.#follow(listSuccessSchemas(mutation), field).path
    return { ...rule, path, identity: [renameParameter(query, parameter), appField] }
  }

  #renameEntity(mutation: Operation, entity: MutatedEntity): MutatedEntity {
    const input = [buildInputSchema(mutation)]
    const { field, source, properties, similar, foreignProperties, foreignFields, edit } = entity
    const spellings = this.listSpellings([field])
    return {
      ...entity,
      field: spellings.find((name) => name !== field) ?? field,
      source: this.#follow(input, source).path,
      properties: this.listSpellings(properties),
      similar: this.listSpellings(similar),
      foreignProperties: this.listSpellings(foreignProperties),
      foreignFields: this.listSpellings(foreignFields),
      edit:
        edit?.kind === 'merge'
          ? {
              kind: 'merge',
              source: this.#follow(input, edit.source).path,
              fields: edit.fields.map((name) => this.#renameKey(input, edit.source, name)),
            }
          : edit,
    }
  }

  renameOperation(operation: Operation): Operation {
    const { parameters, pagination, invalidates, alsoInvalidates, entity } = operation
    return {
      ...operation,
      parameters: parameters.map(toAppNamed),
      pagination: pagination && this.#renamePagination(operation, pagination),
      invalidates: invalidates.map((rule) => this.#renameInvalidation(operation, rule)),
      alsoInvalidates: alsoInvalidates?.map((rule) => this.#renameInvalidation(operation, rule)),
      entity: entity && this.#renameEntity(operation, entity),
    }
  }
}

/** Returns the API with each `appName` in the place of its wire name. */
export function toAppView(api: Api): Api {
  const view = new AppView(api)
  const operations = api.operations.map((operation) => view.renameOperation(operation))
  const idFields = api.idFields && view.listSpellings(api.idFields)
  return mapApiSchemas({ ...api, operations, idFields }, (schema) => view.renameSchema(schema))
}
