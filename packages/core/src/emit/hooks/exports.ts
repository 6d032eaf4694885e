import { HOOK_LIBRARIES, type HookFactory } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import type { Operation, OperationNames } from '../../model/api.ts'

export interface Export {
  role: keyof OperationNames
  type: string
  /** Its options factory, which it is made of in a flavour that has those. */
  from?: keyof OperationNames
  /** What the first function on the way to it is given beside the operation. */
  plan?: 'effects' | 'pager'
}

/** By the runtime's function that makes it. */
const EXPORTS: Record<HookFactory, Export> = {
  queryHook: { role: 'hook', type: 'QueryHook' },
  suspenseHook: { role: 'suspenseHook', type: 'SuspenseHook' },
  queryOptions: { role: 'options', type: 'QueryOptionsFactory' },
  mutationOptions: { role: 'options', type: 'MutationOptionsFactory', plan: 'effects' },
  mutationHook: { role: 'hook', type: 'MutationHook', from: 'options', plan: 'effects' },
  infiniteOptions: { role: 'infiniteOptions', type: 'InfiniteOptionsFactory', plan: 'pager' },
  infiniteHook: {
    role: 'infiniteHook',
    type: 'InfiniteHook',
    from: 'infiniteOptions',
    plan: 'pager',
  },
  queryStreamHook: { role: 'streamHook', type: 'QueryStreamHook', from: 'stream' },
  mutationStreamHook: { role: 'streamHook', type: 'MutationStreamHook', from: 'stream' },
}

/** One export that derives from an operation. */
export interface Derived extends Export {
  /** The runtime's file and function. */
  file: string
  make: HookFactory
}

/** Each comes after the one that it is made of. */
const BY_KIND: Record<Operation['kind'], HookFactory[]> = {
  query: ['queryHook', 'suspenseHook', 'queryOptions'],
  mutation: ['mutationOptions', 'mutationHook'],
}

export function listHookExports({ kind, pagination, stream }: Operation, hooks: Hooks): Derived[] {
  if (!hooks) return []
  const { factories } = HOOK_LIBRARIES[hooks].runtime
  const wanted: HookFactory[] = [
    ...BY_KIND[kind],
    ...(pagination ? (['infiniteOptions', 'infiniteHook'] as const) : []),
    ...(stream ? [`${kind}StreamHook` as const] : []),
  ]
  return wanted.flatMap((make) => {
    const { role, type, from, plan } = EXPORTS[make]
    const file = factories[make]
    const hasSource = from === 'stream' || (from && factories.queryOptions)
    return file ? { role, type, file, make, ...(hasSource ? { from } : { plan }) } : []
  })
}
