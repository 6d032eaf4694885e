import type { Operation, OperationNames } from '../ir/api.ts'
import type { Hooks } from '../options/types.ts'

/** One export that derives from an operation. */
export interface Derived {
  role: keyof OperationNames
  /** The runtime's file, less the flavour's name before it, and its function and type. */
  file: string
  make: string
  type: string
  /** The export that it is made of, where that is not the operation. */
  from?: keyof OperationNames
  /** What the function is given beside that. */
  plan?: 'effects' | 'pager'
}

type Use = Operation['kind'] | 'paged' | `${Operation['kind']}Stream`

/** In each list, an export comes after the one that it is made of. */
const FLAVOURS: Record<Exclude<Hooks, false>, Record<Use, Derived[]>> = {
  'react-query': {
    query: [
      { role: 'hook', file: '', make: 'queryHook', type: 'QueryHook' },
      { role: 'suspenseHook', file: '', make: 'suspenseHook', type: 'SuspenseHook' },
      { role: 'options', file: '', make: 'queryOptions', type: 'QueryOptionsFactory' },
    ],
    mutation: [
      {
        role: 'options',
        file: '-mutation',
        make: 'mutationOptions',
        type: 'MutationOptionsFactory',
        plan: 'effects',
      },
      {
        role: 'hook',
        file: '-mutation',
        make: 'mutationHook',
        type: 'MutationHook',
        from: 'options',
      },
    ],
    paged: [
      {
        role: 'infiniteOptions',
        file: '-infinite',
        make: 'infiniteOptions',
        type: 'InfiniteOptionsFactory',
        plan: 'pager',
      },
      {
        role: 'infiniteHook',
        file: '-infinite',
        make: 'infiniteHook',
        type: 'InfiniteHook',
        from: 'infiniteOptions',
      },
    ],
    queryStream: [
      {
        role: 'streamHook',
        file: '-stream',
        make: 'queryStreamHook',
        type: 'QueryStreamHook',
        from: 'stream',
      },
    ],
    mutationStream: [
      {
        role: 'streamHook',
        file: '-stream',
        make: 'mutationStreamHook',
        type: 'MutationStreamHook',
        from: 'stream',
      },
    ],
  },
}

export const FLAVOUR_NAMES: string[] = Object.keys(FLAVOURS)

export function hookExportsOf({ kind, pagination, stream }: Operation, hooks: Hooks): Derived[] {
  if (!hooks) return []
  const flavour = FLAVOURS[hooks]
  return [
    ...flavour[kind],
    ...(pagination ? flavour.paged : []),
    ...(stream ? flavour[`${kind}Stream`] : []),
  ]
}
