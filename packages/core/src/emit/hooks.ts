import type { Operation } from '../ir/api.ts'
import type { Hooks } from '../options/types.ts'
import { EXPORTS, type Export, FLAVOURS, type Maker } from './flavours.ts'

/** One export that derives from an operation. */
export interface Derived extends Export {
  /** The runtime's file and function. */
  file: string
  make: Maker
}

/** Each comes after the one that it is made of. */
const BY_KIND: Record<Operation['kind'], Maker[]> = {
  query: ['queryHook', 'suspenseHook', 'queryOptions'],
  mutation: ['mutationOptions', 'mutationHook'],
}

export function hookExportsOf({ kind, pagination, stream }: Operation, hooks: Hooks): Derived[] {
  if (!hooks) return []
  const { makers } = FLAVOURS[hooks]
  const wanted: Maker[] = [
    ...BY_KIND[kind],
    ...(pagination ? (['infiniteOptions', 'infiniteHook'] as const) : []),
    ...(stream ? [`${kind}StreamHook` as const] : []),
  ]
  return wanted.flatMap((make) => {
    const { role, type, from, plan } = EXPORTS[make]
    const file = makers[make]
    const hasSource = from === 'stream' || (from && makers.queryOptions)
    return file ? { role, type, file, make, ...(hasSource ? { from } : { plan }) } : []
  })
}
