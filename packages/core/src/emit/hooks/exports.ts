import { HOOK_LIBRARIES, type HookFactory } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import type { Operation, OperationNames } from '../../model/api.ts'

export interface HookExportTemplate {
  role: keyof OperationNames
  type: string
  /** Its options factory, which it is made of in a flavour that has those. */
  from?: keyof OperationNames
  /** What the first function on the way to it is given beside the operation. */
  plan?: 'effects' | 'pager'
}

/** By the runtime's function that makes it. */
const EXPORTS_BY_FACTORY: Record<HookFactory, HookExportTemplate> = {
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
export interface HookExport extends HookExportTemplate {
  /** The runtime's file and function. */
  file: string
  factory: HookFactory
}

/** Each comes after the one that it is made of. */
const FACTORIES_BY_KIND: Record<Operation['kind'], HookFactory[]> = {
  query: ['queryHook', 'suspenseHook', 'queryOptions'],
  mutation: ['mutationOptions', 'mutationHook'],
}

export function listHookExports(
  { kind, pagination, stream }: Operation,
  hooks: Hooks,
): HookExport[] {
  if (!hooks) return []
  const { factories } = HOOK_LIBRARIES[hooks].runtime
  const wanted: HookFactory[] = [
    ...FACTORIES_BY_KIND[kind],
    ...(pagination ? (['infiniteOptions', 'infiniteHook'] as const) : []),
    ...(stream ? [`${kind}StreamHook` as const] : []),
  ]
  return wanted.flatMap((factory) => {
    const { role, type, from, plan } = EXPORTS_BY_FACTORY[factory]
    const file = factories[factory]
    const hasSource = from === 'stream' || (from && factories.queryOptions)
    return file ? { role, type, file, factory, ...(hasSource ? { from } : { plan }) } : []
  })
}
