// One record for each hook library. The options, the names, the emitters and the command line all
// read it. CONTRIBUTING.md explains how to add a library.

export type HookLibraryName = 'react-query' | 'vue-query' | 'swr' | 'nuxt' | 'react'

/** A runtime function that turns an operation into one of its exports, such as a hook. */
export type HookFactory =
  | 'queryHook'
  | 'suspenseHook'
  | 'queryOptions'
  | 'mutationOptions'
  | 'mutationHook'
  | 'infiniteOptions'
  | 'infiniteHook'
  | 'suspenseInfiniteHook'
  | 'queryStreamHook'
  | 'mutationStreamHook'

/** What an app has to set up before the library's hooks work. */
export interface Provider {
  /** A React component to wrap the app in, or a plugin for Vue's `app.use`. */
  kind: 'react-component' | 'vue-plugin'
  /** Its name among the exports of the library's package. */
  name: string
}

/** A folder of the runtime's `hooks` that has a `provider` module. */
export type ProviderFramework = 'react' | 'vue'

/** Modules are named by their path in the runtime's `src`, without an extension. */
export interface HookRuntime {
  /** The library's own folder. Its declarations have the type of each hook. */
  folder: string
  /** The module of each factory. Operations get no export for a factory that is left out. */
  factories: Partial<Record<HookFactory, string>>
  /** The module whose `editQuery` shows an optimistic edit in the library's cache. */
  editModule: string
  /** The names that `virtual:api/client` also exports, each with its module. */
  clientExports?: Record<string, string>
  /** The module that makes `useApiClient`, where each server request has a client of its own. */
  clientHook?: string
  /** The framework that `ApiProvider` is written for. Without it, there is no provider module. */
  apiProvider?: ProviderFramework
  /** Imports that fail in a Server Component, each with the module that replaces it there. */
  serverStubs?: Record<`#${string}`, { original: string; stub: string }>
}

export interface HookLibrary {
  /** The name to show to users. */
  title: string
  package: string
  /** The versions of `package` that the runtime works with, from the lowest on. */
  version: string
  /** The other packages that the runtime imports, with their versions. */
  peers?: Record<string, string>
  /** The app is built on `package`, so `init` never installs it. */
  isFramework?: boolean
  /** The framework imports the hooks by itself, so an app's source may not. */
  autoImports?: boolean
  /** The start of each hook's name, such as `use` in `useGetPet`. */
  hookPrefix: string
  /** The functions in a mutation hook's result that send the request, for `usage` to trace. */
  mutateFunctions: string[]
  detection: {
    /** `init` suggests the library to a project that depends on this package. */
    dependency?: string
    /** It also does so to a project that has this package and no hook library yet. */
    defaultFor?: string
    /** Beside a config file of this name, `hooks` defaults to the library. */
    configFile?: string
  }
  provider?: Provider
  runtime: HookRuntime
}

const REACT_VERSION = '^18 || ^19'
const VUE_VERSION = '^3.5'

const TANSTACK_FACTORIES = {
  queryOptions: 'hooks/tanstack/query-options',
  mutationOptions: 'hooks/tanstack/mutation-options',
  infiniteOptions: 'hooks/tanstack/infinite-options',
}
const REACT_STREAM_FACTORIES = {
  queryStreamHook: 'hooks/react/stream',
  mutationStreamHook: 'hooks/react/stream',
}
const VUE_STREAM_FACTORIES = {
  queryStreamHook: 'hooks/vue/composables',
  mutationStreamHook: 'hooks/vue/composables',
}

/** When a project depends on several, `init` suggests the first. */
export const HOOK_LIBRARIES: Record<HookLibraryName, HookLibrary> = {
  'react-query': {
    title: 'React Query',
    package: '@tanstack/react-query',
    version: '^5.90',
    peers: { react: REACT_VERSION },
    hookPrefix: 'use',
    mutateFunctions: ['mutate', 'mutateAsync'],
    detection: { dependency: '@tanstack/react-query', defaultFor: 'react' },
    provider: { kind: 'react-component', name: 'QueryClientProvider' },
    runtime: {
      folder: 'hooks/react-query',
      editModule: 'hooks/tanstack/optimistic',
      apiProvider: 'react',
      factories: {
        queryHook: 'hooks/react-query/query',
        suspenseHook: 'hooks/react-query/other-hooks',
        mutationHook: 'hooks/react-query/mutation',
        infiniteHook: 'hooks/react-query/other-hooks',
        suspenseInfiniteHook: 'hooks/react-query/other-hooks',
        ...TANSTACK_FACTORIES,
        ...REACT_STREAM_FACTORIES,
      },
      clientExports: {
        useFormAction: 'hooks/react-query/form-action',
        optimistic: 'hooks/tanstack/optimistic',
      },
    },
  },

  'vue-query': {
    title: 'Vue Query',
    package: '@tanstack/vue-query',
    version: '^5.90',
    peers: { vue: VUE_VERSION },
    hookPrefix: 'use',
    mutateFunctions: ['mutate', 'mutateAsync'],
    detection: { dependency: '@tanstack/vue-query', defaultFor: 'vue' },
    provider: { kind: 'vue-plugin', name: 'VueQueryPlugin' },
    runtime: {
      folder: 'hooks/vue-query',
      editModule: 'hooks/tanstack/optimistic',
      apiProvider: 'vue',
      factories: {
        queryHook: 'hooks/vue-query/hooks',
        suspenseHook: 'hooks/vue-query/hooks',
        mutationHook: 'hooks/vue-query/hooks',
        infiniteHook: 'hooks/vue-query/hooks',
        suspenseInfiniteHook: 'hooks/vue-query/hooks',
        ...TANSTACK_FACTORIES,
        ...VUE_STREAM_FACTORIES,
      },
      clientExports: { optimistic: 'hooks/tanstack/optimistic' },
    },
  },

  swr: {
    title: 'SWR',
    package: 'swr',
    version: '^2.3',
    peers: { react: REACT_VERSION },
    hookPrefix: 'use',
    mutateFunctions: ['trigger'],
    detection: { dependency: 'swr' },
    runtime: {
      folder: 'hooks/swr',
      editModule: 'hooks/shared/layered-data',
      apiProvider: 'react',
      factories: {
        queryHook: 'hooks/swr/query',
        suspenseHook: 'hooks/swr/query',
        infiniteHook: 'hooks/swr/query',
        suspenseInfiniteHook: 'hooks/swr/query',
        mutationHook: 'hooks/swr/mutation',
        ...REACT_STREAM_FACTORIES,
      },
      serverStubs: { '#swr-mutation': { original: 'swr/mutation', stub: 'hooks/swr/server-stub' } },
    },
  },

  nuxt: {
    title: 'Nuxt',
    package: 'nuxt',
    version: '>=3.21',
    peers: { vue: VUE_VERSION },
    isFramework: true,
    autoImports: true,
    hookPrefix: 'use',
    mutateFunctions: ['mutate', 'mutateAsync'],
    detection: { dependency: 'nuxt', configFile: 'nuxt.config' },
    runtime: {
      folder: 'hooks/nuxt',
      editModule: 'hooks/shared/layered-data',
      factories: {
        queryHook: 'hooks/nuxt/hooks',
        mutationHook: 'hooks/nuxt/hooks',
        infiniteHook: 'hooks/nuxt/hooks',
        ...VUE_STREAM_FACTORIES,
      },
      clientHook: 'hooks/nuxt/client',
    },
  },

  react: {
    title: 'Plain React',
    package: 'react',
    version: REACT_VERSION,
    isFramework: true,
    hookPrefix: 'use',
    mutateFunctions: ['mutate', 'mutateAsync'],
    detection: {},
    runtime: {
      folder: 'hooks/plain-react',
      editModule: 'hooks/plain-react/cache',
      apiProvider: 'react',
      factories: {
        queryHook: 'hooks/plain-react/query',
        infiniteHook: 'hooks/plain-react/query',
        mutationHook: 'hooks/plain-react/mutation',
        ...REACT_STREAM_FACTORIES,
      },
      clientExports: {
        optimistic: 'hooks/plain-react/cache',
        invalidate: 'hooks/plain-react/cache',
        clearCache: 'hooks/plain-react/cache',
      },
    },
  },
}

export const HOOK_LIBRARY_NAMES = Object.keys(HOOK_LIBRARIES) as HookLibraryName[]

export const DEFAULT_HOOK_LIBRARY: HookLibraryName = 'react-query'

/** Returns the record for a value of the `hooks` option, or undefined for `false`. */
export const getHookLibrary = (hooks: HookLibraryName | false): HookLibrary | undefined =>
  hooks ? HOOK_LIBRARIES[hooks] : undefined
