import type { Api } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { memoize } from '../../utils/memoize.ts'
import { mapOperationSchemas } from '../operations/index.ts'

/** Returns a copy of an API in which each root schema is transformed, and a shared one only once. */
export function mapApiSchemas(api: Api, transform: (schema: Schema) => Schema): Api {
  const transformOnce = memoize(transform)
  const operations = api.operations.map((operation) => ({ ...operation }))
  for (const operation of operations) mapOperationSchemas(operation, transformOnce)
  const schemas = api.schemas.map((named) => ({ ...named, schema: transformOnce(named.schema) }))
  return { ...api, operations, schemas }
}
