import { HOOK_LIBRARIES, type HookFactory } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import type { Operation, OperationNames } from '../../model/api.ts'

export interface HookExportTemplate {
  /** The key of `operation.names` that holds the export's name. */
  role: keyof OperationNames
  /** The name of the export's type in the hook library's folder of the runtime. */
  type: string
  /** The export that this one wraps: the stream, or the options factory if the library has one. */
  source?: keyof OperationNames
  /** The data that the factory takes after the operation, when there is no `source` to wrap. */
  extraArgument?: 'effects' | 'pager'
}

/** Describes the export that each of the runtime's factories creates. */
const EXPORTS_BY_FACTORY: Record<HookFactory, HookExportTemplate> = {
  queryHook: { role: 'hook', type: 'QueryHook' },
  suspenseHook: { role: 'suspenseHook', type: 'SuspenseHook' },
  queryOptions: { role: 'options', type: 'QueryOptionsFactory' },
  mutationOptions: { role: 'options', type: 'MutationOptionsFactory', extraArgument: 'effects' },
  mutationHook: { role: 'hook', type: 'MutationHook', source: 'options', extraArgument: 'effects' },
  infiniteOptions: {
    role: 'infiniteOptions',
    type: 'InfiniteOptionsFactory',
    extraArgument: 'pager',
  },
  infiniteHook: {
    role: 'infiniteHook',
    type: 'InfiniteHook',
    source: 'infiniteOptions',
    extraArgument: 'pager',
  },
  suspenseInfiniteHook: {
    role: 'suspenseInfiniteHook',
    type: 'SuspenseInfiniteHook',
    source: 'infiniteOptions',
    extraArgument: 'pager',
  },
  queryStreamHook: { role: 'streamHook', type: 'QueryStreamHook', source: 'stream' },
  mutationStreamHook: { role: 'streamHook', type: 'MutationStreamHook', source: 'stream' },
}

/** A hook or options factory that is exported for an operation. */
export interface HookExport extends HookExportTemplate {
  name: string
  /** The runtime module that exports `factory`. */
  file: string
  factory: HookFactory
}

/** The order matters: an export must come after its `source`. */
const FACTORIES_BY_KIND: Record<Operation['kind'], HookFactory[]> = {
  query: ['queryHook', 'suspenseHook', 'queryOptions'],
  mutation: ['mutationOptions', 'mutationHook'],
}

/** Lists the hooks and options factories that the chosen hook library exports for an operation. */
export function listHookExports(
  { kind, names, pagination, stream }: Operation,
  hooks: Hooks,
): HookExport[] {
  if (!hooks) return []
  const { factories } = HOOK_LIBRARIES[hooks].runtime
  const wanted = [...FACTORIES_BY_KIND[kind]]
  if (pagination) wanted.push('infiniteOptions', 'infiniteHook', 'suspenseInfiniteHook')
  if (stream) wanted.push(`${kind}StreamHook`)

  const exports: HookExport[] = []
  for (const factory of wanted) {
    const file = factories[factory]
    const { role, type, source, extraArgument } = EXPORTS_BY_FACTORY[factory]
    const name = names[role]
    if (!file || !name) continue
    const hasSource = source === 'stream' || exports.some((other) => other.role === source)
    exports.push({
      name,
      role,
      type,
      file,
      factory,
      ...(hasSource ? { source } : { extraArgument }),
    })
  }
  return exports
}
