import { schemasIn } from '../ir/operations/index.ts'
import { collectReachable, collectReferencedIds } from '../ir/schemas/walk.ts'
import type { Api } from '../model/api.ts'
import { hashContent } from '../utils/hash.ts'

/** A hash for each operation by name, and for each schema by id. */
export interface Fingerprints {
  operations: [name: string, hash: string][]
  schemas: [id: string, hash: string][]
}

/** Operations, by name. */
export interface Changes {
  added: string[]
  changed: string[]
  removed: string[]
}

export interface Comparison {
  fingerprints: Fingerprints
  /** Undefined when there is no earlier run. */
  changes: Changes | undefined
}

const hashJson = (value: object): string => hashContent(JSON.stringify(value))

const fingerprintsOf = ({ operations, schemas }: Api): Fingerprints => ({
  operations: operations.map((operation) => [operation.name, hashJson(operation)]),
  schemas: schemas.map((named) => [named.id, hashJson(named)]),
})

/** The changed schemas, and those that contain one. */
function affectedSchemas(api: Api, before: Fingerprints, after: Fingerprints): Set<string> {
  const old = new Map(before.schemas)
  const changed = after.schemas.filter(([id, hash]) => old.get(id) !== hash).map(([id]) => id)
  if (changed.length === 0) return new Set()
  const users = new Map<string, string[]>(api.schemas.map(({ id }) => [id, []]))
  for (const { id, schema } of api.schemas)
    for (const used of collectReferencedIds(schema)) users.get(used)?.push(id)
  return collectReachable(changed, (id) => users.get(id) ?? [])
}

function changesOf(api: Api, before: Fingerprints, after: Fingerprints): Changes {
  const [old, current] = [new Map(before.operations), new Map(after.operations)]
  const affected = affectedSchemas(api, before, after)
  const changed = api.operations.filter((operation) => {
    if (!old.has(operation.name)) return false
    if (old.get(operation.name) !== current.get(operation.name)) return true
    return (
      affected.size > 0 &&
      schemasIn(operation).some((schema) =>
        [...collectReferencedIds(schema)].some((id) => affected.has(id)),
      )
    )
  })
  return {
    added: [...current.keys()].filter((name) => !old.has(name)),
    changed: changed.map(({ name }) => name),
    removed: [...old.keys()].filter((name) => !current.has(name)),
  }
}

export function compare(api: Api, before: Fingerprints | undefined): Comparison {
  const fingerprints = fingerprintsOf(api)
  return { fingerprints, changes: before && changesOf(api, before, fingerprints) }
}
