import type { Operation, OperationNames } from '../ir/api.ts'
import type { Hooks } from '../options/types.ts'

/** One export per operation: which name it has, and the runtime's function and type for it. */
export type HookExport = readonly [role: keyof OperationNames, make: string, type: string]

/** A flavour's runtime is the file of its name. */
const FLAVOURS: Record<Exclude<Hooks, false>, Record<Operation['kind'], HookExport[]>> = {
  'react-query': {
    query: [
      ['hook', 'queryHook', 'QueryHook'],
      ['suspenseHook', 'suspenseHook', 'SuspenseHook'],
      ['options', 'queryOptions', 'QueryOptionsFactory'],
    ],
    mutation: [
      ['hook', 'mutationHook', 'MutationHook'],
      ['options', 'mutationOptions', 'MutationOptionsFactory'],
    ],
  },
}

export const FLAVOUR_NAMES: string[] = Object.keys(FLAVOURS)

export const hookExportsOf = (operation: Operation, hooks: Hooks): HookExport[] =>
  hooks ? FLAVOURS[hooks][operation.kind] : []
