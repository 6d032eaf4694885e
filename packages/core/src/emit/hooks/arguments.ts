// Prints the data that only hooks and streams need. It is kept out of the operation's descriptor,
// so that an app which makes only plain calls does not bundle it.
import type { Pagination, Stream } from '../../model/behavior.ts'
import { printItemReader } from '../operations/readers.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'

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
