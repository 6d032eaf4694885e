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

export function effectsOf(invalidations: Invalidation[]): string | undefined {
  const pathOf = ({ path }: Invalidation) =>
    objectLiteral(path.map(([query, mutation]) => [query, literal(mutation)]))
  const targets = (effect: Invalidation['effect']): string | undefined => {
    const links = invalidations.filter((link) => link.effect === effect)
    const texts = links.map((link) =>
      link.path.length > 0
        ? `[${literal(link.operation)}, ${pathOf(link)}]`
        : literal(link.operation),
    )
    return texts.length > 0 ? `[${texts.join(', ')}]` : undefined
  }
  const write = invalidations.find(({ effect }) => effect === 'write')
  const identity = write?.identity ? `, ${jsonLiteral(write.identity)}` : ''
  return sparse([
    ['write', write && `[${literal(write.operation)}, ${pathOf(write)}${identity}]`],
    ['remove', targets('remove')],
    ['refresh', targets('refresh')],
  ])
}

export const streamPlanOf = (
  { mediaType, framing, flag }: Stream,
  imports: RuntimeImports,
): string =>
  sparse([
    ['accept', literal(mediaType)],
    ['items', itemReaderOf(framing, imports)],
    ['flag', flag && literal(flag)],
  ]) as string
