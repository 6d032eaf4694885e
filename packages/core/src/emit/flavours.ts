import type { OperationNames } from '../ir/api.ts'
import type { Hooks } from '../options/types.ts'

/** The runtime's file that makes each export. A flavour has no export that it names no file for. */
type Makers = Partial<Record<Maker, string>>

export interface Flavour {
  /** The packages that its runtime imports, with the versions that it needs. */
  libraries: Record<string, string>
  /** How the names of its runtime files start. The first, with `-types`, has its types. */
  files: [string, ...string[]]
  makers: Makers
  /** What it adds to `client.js`, each with its file. */
  helpers: Record<string, string>
  /** What it adds to the `imports` of the folder's `package.json`. */
  imports?: object
}

export interface Export {
  role: keyof OperationNames
  type: string
  /** Its options factory, which it is made of in a flavour that has those. */
  from?: keyof OperationNames
  /** What the first function on the way to it is given beside the operation. */
  plan?: 'effects' | 'pager'
}

export type Maker =
  | 'queryHook'
  | 'suspenseHook'
  | 'queryOptions'
  | 'mutationOptions'
  | 'mutationHook'
  | 'infiniteOptions'
  | 'infiniteHook'
  | 'queryStreamHook'
  | 'mutationStreamHook'

/** By the runtime's function that makes it. */
export const EXPORTS: Record<Maker, Export> = {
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

const madeIn = (file: string, ...makers: Maker[]): Makers =>
  Object.fromEntries(makers.map((maker) => [maker, file]))

const FACTORIES = {
  queryOptions: 'tanstack-query',
  mutationOptions: 'tanstack-mutation',
  infiniteOptions: 'tanstack-infinite',
}
const REACT_STREAMS = madeIn('react-stream', 'queryStreamHook', 'mutationStreamHook')
const VUE_STREAMS = madeIn('vue-shared', 'queryStreamHook', 'mutationStreamHook')
const REACT_FILES = ['react-stream', 'react-latest']
const react = '^18 || ^19'

export const FLAVOURS: Record<Exclude<Hooks, false>, Flavour> = {
  'react-query': {
    libraries: { '@tanstack/react-query': '^5.90', react },
    files: ['react-query', 'tanstack', ...REACT_FILES],
    makers: {
      queryHook: 'react-query',
      ...madeIn('react-query-more', 'suspenseHook', 'mutationHook', 'infiniteHook'),
      ...FACTORIES,
      ...REACT_STREAMS,
    },
    helpers: { useFormAction: 'react-query-form', optimistic: 'tanstack-optimistic' },
  },
  swr: {
    libraries: { swr: '^2.3', react },
    files: ['swr', ...REACT_FILES],
    makers: {
      ...madeIn('swr', 'queryHook', 'suspenseHook', 'infiniteHook'),
      mutationHook: 'swr-mutation',
      ...REACT_STREAMS,
    },
    helpers: {},
    imports: {
      '#swr-mutation': { 'react-server': './runtime/swr-server.js', default: 'swr/mutation' },
    },
  },
  react: {
    libraries: { react },
    files: ['react-plain', ...REACT_FILES],
    makers: {
      ...madeIn('react-plain', 'queryHook', 'infiniteHook'),
      mutationHook: 'react-plain-mutation',
      ...REACT_STREAMS,
    },
    helpers: {
      optimistic: 'react-plain-cache',
      invalidate: 'react-plain-cache',
      clearCache: 'react-plain-cache',
    },
  },
  'vue-query': {
    libraries: { '@tanstack/vue-query': '^5.90', vue: '^3.5' },
    files: ['vue-query', 'tanstack', 'vue-shared'],
    makers: {
      ...madeIn('vue-query', 'queryHook', 'suspenseHook', 'mutationHook', 'infiniteHook'),
      ...FACTORIES,
      ...VUE_STREAMS,
    },
    helpers: { optimistic: 'tanstack-optimistic' },
  },
  nuxt: {
    libraries: { nuxt: '>=3.21', vue: '^3.5' },
    files: ['nuxt', 'vue-shared'],
    makers: { ...madeIn('nuxt', 'queryHook', 'mutationHook', 'infiniteHook'), ...VUE_STREAMS },
    helpers: {},
  },
}
