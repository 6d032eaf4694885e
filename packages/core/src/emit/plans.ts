// The data that hooks and streams need beyond a descriptor. A plain call does not carry it.
import type { Invalidation, Pagination, Stream } from '../ir/behaviour.ts'
import type { RuntimeImports } from './imports.ts'
import { itemReaderOf } from './readers.ts'
import { sparse } from './sparse.ts'
import { jsonLiteral, literal, objectLiteral } from './text.ts'

const PAGERS: Record<Pagination['style'], [file: string, name: string]> = {
  cursor: ['paging', 'byCursor'],
  offset: ['paging', 'byOffset'],
  page: ['paging', 'byPage'],
  lastItem: ['paging', 'byLastItem'],
  url: ['paging-links', 'byNextUrl'],
  link: ['paging-links', 'byLinkHeader'],
}

export function pagerOf(
  { style, reason: _, ...layout }: Pagination,
  imports: RuntimeImports,
): string {
  const entries = Object.entries(layout).map(
    ([key, value]) => [key, value === undefined ? undefined : jsonLiteral(value)] as const,
  )
  return imports.call(...PAGERS[style], style === 'link' ? undefined : sparse(entries))
}

const pathOf = ({ path }: Invalidation): string =>
  objectLiteral(path.map(([query, mutation]) => [query, literal(mutation)]))

/** Queries that match by the same path values share one entry, which keeps long lists short. */
function targetsOf(links: Invalidation[]): string | undefined {
  const groups = new Map<string, string[]>()
  for (const link of links) {
    const path = pathOf(link)
    const names = groups.get(path) ?? []
    names.push(literal(link.operation))
    groups.set(path, names)
  }
  const texts = [...groups].map(([path, names]) => `[${path}, ${names.join(', ')}]`)
  return texts.length > 0 ? `[${texts.join(', ')}]` : undefined
}

export function effectsOf(invalidations: Invalidation[]): string | undefined {
  const withEffect = (wanted: Invalidation['effect']) =>
    invalidations.filter(({ effect }) => effect === wanted)
  const [write] = withEffect('write')
  const identity = write?.identity ? `, ${jsonLiteral(write.identity)}` : ''
  return sparse([
    ['write', write && `[${literal(write.operation)}, ${pathOf(write)}${identity}]`],
    ['remove', targetsOf(withEffect('remove'))],
    ['refresh', targetsOf(withEffect('refresh'))],
  ])
}

export const streamPlanOf = (
  { mediaType, framing, flag }: Stream,
  isGraphql: boolean,
  imports: RuntimeImports,
): string =>
  sparse([
    ['accept', literal(mediaType)],
    ['items', itemReaderOf(framing, imports)],
    ['unwrap', isGraphql ? imports.use('graphql', 'fieldIn') : undefined],
    ['flag', flag && literal(flag)],
  ]) as string
