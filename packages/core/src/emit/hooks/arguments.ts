// Prints the data that only hooks and streams need. It is kept out of the operation's descriptor,
// so that an app which makes only plain calls does not bundle it.
import type { Pagination, Stream } from '../../model/behavior.ts'
import { printItemReader } from '../operations/readers.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'

const PAGERS: Record<Pagination['style'], string> = {
  cursor: 'byCursor',
  offset: 'byOffset',
  page: 'byPage',
  lastItem: 'byLastItem',
  url: 'byNextUrl',
  link: 'byLinkHeader',
}

/** Prints the call that creates an operation's pager, such as `byCursor({ ... })`. */
export function printPager(
  { style, reason: _, ...config }: Pagination,
  imports: RuntimeImports,
  settings: [key: string, code: string][] = [],
): string {
  const entries = Object.entries(config).map(
    ([key, value]) => [key, value === undefined ? undefined : toJsonLiteral(value)] as const,
  )
  return imports.call(
    'pagination/index',
    PAGERS[style],
    toSparseObjectLiteral([...entries, ...settings]),
  )
}

/** Prints the argument that tells `createStream` how to request a stream and read its items. */
export const printStreamConfig = (
  { mediaType, accept = mediaType, framing, flag, isResumable }: Stream,
  isGraphql: boolean,
  imports: RuntimeImports,
  decode?: string,
): string =>
  toSparseObjectLiteral([
    ['accept', toStringLiteral(accept)],
    ['items', printItemReader(framing, imports)],
    ['unwrap', isGraphql ? imports.use('graphql/call', 'unwrapGraphqlResult') : undefined],
    ['decode', decode],
    ['flag', flag && toStringLiteral(flag)],
    ['isResumable', isResumable && 'true'],
  ]) as string
