import { listOperationSchemas } from '../ir/operations/index.ts'
import { collectReferencedIds, collectReferrers, createSchemaTable } from '../ir/schemas/walk.ts'
import type { Api } from '../model/api.ts'
import { hashContent } from '../utils/hash.ts'

/** A hash for each operation by name, and for each schema by id. */
export interface Fingerprints {
  operations: [name: string, hash: string][]
  schemas: [id: string, hash: string][]
}

/** The names of the operations that differ between two runs. */
export interface Changes {
  added: string[]
  changed: string[]
  removed: string[]
}

export interface Comparison {
  fingerprints: Fingerprints
  /** This is undefined for a first run. */
  changes: Changes | undefined
}

const hashJson = (value: object): string => hashContent(JSON.stringify(value))

const computeFingerprints = ({ operations, schemas }: Api): Fingerprints => ({
  operations: operations.map((operation) => [operation.name, hashJson(operation)]),
  schemas: schemas.map((named) => [named.id, hashJson(named)]),
})

/** Returns the ids of the changed schemas, and of every schema that refers to one of them. */
function findAffectedSchemas(api: Api, before: Fingerprints, after: Fingerprints): Set<string> {
  const old = new Map(before.schemas)
  const changed = after.schemas.filter(([id, hash]) => old.get(id) !== hash).map(([id]) => id)
  if (changed.length === 0) return new Set()
  return collectReferrers(changed, createSchemaTable(api.schemas))
}

function diffOperations(api: Api, before: Fingerprints, after: Fingerprints): Changes {
  const [old, current] = [new Map(before.operations), new Map(after.operations)]
  const affected = findAffectedSchemas(api, before, after)
  const changed = api.operations.filter((operation) => {
    if (!old.has(operation.name)) return false
    if (old.get(operation.name) !== current.get(operation.name)) return true
    return (
      affected.size > 0 &&
      listOperationSchemas(operation).some((schema) =>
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

/** Finds the operations that changed, for the log and for a dev server to refetch their queries. */
export function compareWithPreviousRun(api: Api, before: Fingerprints | undefined): Comparison {
  const fingerprints = computeFingerprints(api)
  return { fingerprints, changes: before && diffOperations(api, before, fingerprints) }
}
