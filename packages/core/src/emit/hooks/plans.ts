// The data that hooks and streams need beyond a descriptor. A plain call does not carry it.
import type { Invalidation, Pagination, Stream } from '../../model/behavior.ts'
import { printItemReader } from '../operations/readers.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'

const PAGERS: Record<Pagination['style'], [file: string, name: string]> = {
  cursor: ['pagination/pagers', 'byCursor'],
  offset: ['pagination/pagers', 'byOffset'],
  page: ['pagination/pagers', 'byPage'],
  lastItem: ['pagination/pagers', 'byLastItem'],
  url: ['pagination/link-pagers', 'byNextUrl'],
  link: ['pagination/link-pagers', 'byLinkHeader'],
}

export function printPager(
  { style, reason: _, ...layout }: Pagination,
  imports: RuntimeImports,
): string {
  const entries = Object.entries(layout).map(
    ([key, value]) => [key, value === undefined ? undefined : toJsonLiteral(value)] as const,
  )
  return imports.call(
    ...PAGERS[style],
    style === 'link' ? undefined : toSparseObjectLiteral(entries),
  )
}

const printPathMapping = ({ path }: Invalidation): string =>
  toObjectLiteral(path.map(([query, mutation]) => [query, toStringLiteral(mutation)]))

/** Queries that match by the same path values share one entry, which keeps long lists short. */
function printTargets(links: Invalidation[]): string | undefined {
  const groups = new Map<string, string[]>()
  for (const link of links) {
    const path = printPathMapping(link)
    const names = groups.get(path) ?? []
    names.push(toStringLiteral(link.operation))
    groups.set(path, names)
  }
  const texts = [...groups].map(([path, names]) => `[${path}, ${names.join(', ')}]`)
  return texts.length > 0 ? `[${texts.join(', ')}]` : undefined
}

export function printCacheEffects(invalidations: Invalidation[]): string | undefined {
  const withEffect = (wanted: Invalidation['effect']) =>
    invalidations.filter(({ effect }) => effect === wanted)
  const [write] = withEffect('write')
  const identity = write?.identity ? `, ${toJsonLiteral(write.identity)}` : ''
  return toSparseObjectLiteral([
    [
      'write',
      write && `[${toStringLiteral(write.operation)}, ${printPathMapping(write)}${identity}]`,
    ],
    ['remove', printTargets(withEffect('remove'))],
    ['refresh', printTargets(withEffect('refresh'))],
  ])
}

export const printStreamConfig = (
  { mediaType, framing, flag }: Stream,
  isGraphql: boolean,
  imports: RuntimeImports,
): string =>
  toSparseObjectLiteral([
    ['accept', toStringLiteral(mediaType)],
    ['items', printItemReader(framing, imports)],
    ['unwrap', isGraphql ? imports.use('graphql/call', 'fieldIn') : undefined],
    ['flag', flag && toStringLiteral(flag)],
  ]) as string
