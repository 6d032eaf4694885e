// Works out where the runtime can tell the copies of an entity from other objects with the same id.
import type { Operation } from '../../model/api.ts'
import type { MutatedEntity } from '../../model/behavior.ts'
import { unique } from '../../utils/json.ts'
import type { EntityIndex, EntityView, Occurrence } from './entity-index.ts'

export type Locations = Pick<
  MutatedEntity,
  'queries' | 'properties' | 'similar' | 'foreignProperties' | 'foreignFields'
>

/** Keeps the queries and properties in which the entity cannot be mistaken for another. */
export function locateEntity(
  views: EntityView[],
  candidates: { queries: Operation[]; properties: string[] },
  entities: EntityIndex,
): Locations {
  const names = new Set(views.map(({ name }) => name))
  const ownFields = new Set(views.flatMap(({ fields }) => fields.map(({ name }) => name)))
  const foreignProperties = new Set<string>()
  const foreignFields = new Set<string>()

  function findForeignField({ fields }: EntityView): string | undefined {
    const unknown = fields.filter(({ name }) => !ownFields.has(name))
    return (unknown.find(({ required }) => required) ?? unknown[0])?.name
  }

  /** Accepts a place if each other entity in it has an envelope property or a field of its own. */
  function accept(occurrences: Occurrence[]): boolean {
    const own = occurrences.filter(({ view }) => names.has(view.name))
    const ownPath = new Set(own.flatMap(({ path }) => path))
    const marks = occurrences
      .filter(({ view }) => !names.has(view.name))
      .map(({ view, path }): [Set<string>, string | undefined] => {
        const property = path.at(-1)
        return property && !ownPath.has(property)
          ? [foreignProperties, property]
          : [foreignFields, findForeignField(view)]
      })
    if (own.length === 0 || marks.some(([, name]) => !name)) return false
    for (const [known, name] of marks) known.add(name as string)
    return true
  }

  const queries = unique(candidates.queries).filter((query) =>
    accept(entities.findInResponse(query)),
  )
  const allProperties = unique(candidates.properties)
  const properties = allProperties.filter((property) => accept(entities.findInProperties(property)))
  return {
    queries: queries.map(({ name }) => name),
    properties,
    similar: allProperties.filter((property) => !properties.includes(property)),
    foreignProperties: [...foreignProperties],
    foreignFields: [...foreignFields],
  }
}
