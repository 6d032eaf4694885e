// Prints the data that only hooks and streams need. It is kept out of the operation's descriptor,
// so that an app which makes only plain calls does not bundle it.
import type { Invalidation, Pagination, Stream } from '../../model/behavior.ts'
import { printItemReader } from '../operations/readers.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'

const PAGERS: Record<Pagination['style'], [file: string, name: string]> = {
  cursor: ['pagination/pagers', 'byCursor'],
  offset: ['pagination/counting-pagers', 'byOffset'],
  page: ['pagination/counting-pagers', 'byPage'],
  lastItem: ['pagination/pagers', 'byLastItem'],
  url: ['pagination/link-pagers', 'byNextUrl'],
  link: ['pagination/link-pagers', 'byLinkHeader'],
}

/** Prints the call that creates an operation's pager, such as `byCursor({ ... })`. */
export function printPager(
  { style, reason: _, ...config }: Pagination,
  imports: RuntimeImports,
): string {
  const entries = Object.entries(config).map(
    ([key, value]) => [key, value === undefined ? undefined : toJsonLiteral(value)] as const,
  )
  return imports.call(...PAGERS[style], toSparseObjectLiteral(entries))
}

/** Prints which of the mutation's path parameters supplies each of the query's. */
const printPathMapping = ({ path }: Invalidation): string =>
  toObjectLiteral(path.map(([query, mutation]) => [query, toStringLiteral(mutation)]))

/** Prints the affected queries. Those with the same path mapping share an entry, to save space. */
function printTargets(invalidations: Invalidation[]): string | undefined {
  const groups = new Map<string, string[]>()
  for (const invalidation of invalidations) {
    const path = printPathMapping(invalidation)
    const names = groups.get(path) ?? []
    names.push(toStringLiteral(invalidation.operation))
    groups.set(path, names)
  }
  const entries = [...groups].map(([path, names]) => `[${path}, ${names.join(', ')}]`)
  return entries.length > 0 ? `[${entries.join(', ')}]` : undefined
}

/** Prints what a successful mutation does to cached queries. Returns undefined for no effect. */
export function printCacheEffects(invalidations: Invalidation[]): string | undefined {
  const filterByEffect = (wanted: Invalidation['effect']) =>
    invalidations.filter(({ effect }) => effect === wanted)
  const [write] = filterByEffect('write')
  const identity = write?.identity ? `, ${toJsonLiteral(write.identity)}` : ''
  return toSparseObjectLiteral([
    [
      'write',
      write && `[${toStringLiteral(write.operation)}, ${printPathMapping(write)}${identity}]`,
    ],
    ['remove', printTargets(filterByEffect('remove'))],
    ['refresh', printTargets(filterByEffect('refresh'))],
  ])
}

/** Prints the argument that tells `createStream` how to request a stream and read its items. */
export const printStreamConfig = (
  { mediaType, accept = mediaType, framing, flag, isResumable }: Stream,
  isGraphql: boolean,
  imports: RuntimeImports,
): string =>
  toSparseObjectLiteral([
    ['accept', toStringLiteral(accept)],
    ['items', printItemReader(framing, imports)],
    ['unwrap', isGraphql ? imports.use('graphql/call', 'unwrapGraphqlResult') : undefined],
    ['flag', flag && toStringLiteral(flag)],
    ['isResumable', isResumable && 'true'],
  ]) as string
