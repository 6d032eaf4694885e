// Prints what each mutation does to the cache. A hook imports only the runtime code that it needs.
import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { ResolvedOptions } from '../../config/options.ts'
import { isSafeMethod, listInvalidations } from '../../ir/invalidation/index.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { AnyInvalidation, MutatedEntity } from '../../model/behavior.ts'
import { addToGroup } from '../../utils/json.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'

const RUNTIME_MODULE = 'invalidation/index'

/** The phrases by which `inspect` and the `logInvalidation` option explain each rule. */
export const INVALIDATION_REASONS: Record<AnyInvalidation['reason'], string> = {
  own: 'the same resource',
  above: 'above it in the path',
  below: 'below it in the path',
  list: 'lists the same entity',
  values: 'has the same path values',
  sibling: 'another view of the same item',
  related: 'lists a related item',
  bulk: 'affected by a bulk action',
  parent: 'a parent of the entity',
  reference: 'refers to the entity',
  summary: 'a count or summary',
  type: 'uses the same GraphQL type',
  configured: 'set in the options',
}

/** Prints which of the mutation's path parameters supplies each of the query's. */
const printPathMapping = ({ path }: AnyInvalidation): string =>
  toObjectLiteral(path.map(([query, mutation]) => [query, toStringLiteral(mutation)]))

/** Prints the affected queries. Those with the same path mapping share an entry, to save space. */
function printTargets(invalidations: AnyInvalidation[]): string | undefined {
  const groups = new Map<string, AnyInvalidation[]>()
  for (const invalidation of invalidations)
    addToGroup(groups, JSON.stringify(invalidation.path), invalidation)
  const entries = [...groups.values()].map((group) => {
    const names = group.map(({ operation }) => toStringLiteral(operation))
    return `[${printPathMapping(group[0] as AnyInvalidation)}, ${names.join(', ')}]`
  })
  return entries.length > 0 ? `[${entries.join(', ')}]` : undefined
}

const printWrite = (write: AnyInvalidation, imports: RuntimeImports): string =>
  imports.call(
    RUNTIME_MODULE,
    'writeTo',
    toStringLiteral(write.operation),
    printPathMapping(write),
    write.identity && toJsonLiteral(write.identity),
  )

const printList = (names: string[]): string | undefined =>
  names.length > 0 ? toJsonLiteral(names) : undefined

function printEntity(entity: MutatedEntity, imports: RuntimeImports): string {
  const locations = toSparseObjectLiteral([
    ['field', toStringLiteral(entity.field)],
    ['source', printList(entity.source)],
    ['queries', printList(entity.queries)],
    ['properties', printList(entity.properties)],
    ['similar', printList(entity.similar)],
  ])
  return imports.call(RUNTIME_MODULE, 'defineEntity', locations)
}

function printEdit(entity: MutatedEntity, editModule: string, imports: RuntimeImports): string {
  const merged = entity.edit?.kind === 'merge' ? entity.edit : undefined
  const settings = toSparseObjectLiteral([
    ['source', merged && printList(merged.source)],
    ['fields', merged && printList(merged.fields)],
    ['foreignProperties', printList(entity.foreignProperties)],
    ['foreignFields', printList(entity.foreignFields)],
    ['isLocal', entity.isLocal ? 'true' : undefined],
  ])
  const editQuery = imports.use(editModule, 'editQuery')
  return imports.call(RUNTIME_MODULE, 'createEntityEdit', editQuery, settings)
}

function printLogger(mutation: Operation, imports: RuntimeImports): string {
  const reasons = new Map(
    listInvalidations(mutation).map(({ operation, reason }) => [operation, reason]),
  )
  const rules = [...reasons].map(
    ([name, reason]) => [name, toStringLiteral(INVALIDATION_REASONS[reason])] as const,
  )
  return imports.call(RUNTIME_MODULE, 'createLogger', toObjectLiteral(rules))
}

/** Checks whether a mutation may invalidate more queries than its `invalidates` lists. */
function usesStrategy(operation: Operation, options: ResolvedOptions): boolean {
  const { invalidation = true, operations, hooks } = options
  const invalidates = operations?.[operation.name]?.invalidates ?? []
  return (
    !!hooks &&
    (invalidation === true || invalidation === 'all') &&
    operation.kind === 'mutation' &&
    !isSafeMethod(operation) &&
    Array.isArray(invalidates)
  )
}

/** Prints the statement that creates the API's `$strategy`, if any mutation uses it. */
export function printStrategy(
  api: Api,
  options: ResolvedOptions,
  imports: RuntimeImports,
): string[] {
  if (!api.operations.some((operation) => usesStrategy(operation, options))) return []
  const costly = printList(
    api.operations
      .map(({ name }) => name)
      .filter((name) => options.operations?.[name]?.autoInvalidate === false),
  )
  const call =
    options.invalidation === 'all'
      ? imports.call(RUNTIME_MODULE, 'invalidateAll', costly)
      : imports.call(RUNTIME_MODULE, 'followData', toJsonLiteral(api.idFields), costly)
  return [`const $strategy = ${call}`]
}

/** Prints what a mutation does to cached queries. Returns undefined for no effect. */
export function printCacheEffects(
  operation: Operation,
  options: ResolvedOptions,
  imports: RuntimeImports,
): string | undefined {
  const { entity } = operation
  const invalidations = listInvalidations(operation)
  const filterByEffect = (wanted: AnyInvalidation['effect']) =>
    invalidations.filter(({ effect }) => effect === wanted)
  const [write] = filterByEffect('write')
  const removed = printTargets(filterByEffect('remove'))
  const hasStrategy = usesStrategy(operation, options)
  const followsData = hasStrategy && options.invalidation !== 'all'
  const editModule = getHookLibrary(options.hooks)?.runtime.editModule
  const edit = entity?.edit && editModule && printEdit(entity, editModule, imports)
  return toSparseObjectLiteral([
    ['write', write && printWrite(write, imports)],
    ['remove', removed && imports.call(RUNTIME_MODULE, 'removeQueries', removed)],
    ['refresh', printTargets(filterByEffect('refresh'))],
    ['strategy', hasStrategy ? '$strategy' : undefined],
    ['entity', entity && (edit || followsData) ? printEntity(entity, imports) : undefined],
    ['edit', edit],
    ['log', options.logInvalidation ? printLogger(operation, imports) : undefined],
  ])
}
