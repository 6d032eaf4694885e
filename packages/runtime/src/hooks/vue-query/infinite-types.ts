import type {
  InfiniteData,
  InfiniteQueryObserverOptions,
  UseInfiniteQueryReturnType,
} from '@tanstack/vue-query'
import type { MaybeRefOrGetter, Ref } from 'vue'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PageParam } from '../../pagination/pagers.js'
import type { MissingInput, OrDefault } from '../shared/signatures.js'
import type { QueryRequestOptions, UndefinedIfOptional } from '../shared/types.js'
import type { Reactive, SkippableInput } from '../vue/types.js'
import type { GeneratedOptions, MaybeRefOptions } from './query-types.js'

/** The data of an infinite query: the loaded pages, and the parameter that each was loaded with. */
export type InfinitePages<Page> = InfiniteData<Page, PageParam>
/** The key of an infinite query: the plain query's key followed by `'infinite'`. */
export type InfiniteKey = readonly [...OperationKey, 'infinite']

/**
 * The options of `useInfiniteQuery` except `queryKey`, `queryFn` and `select`, plus `request`.
 * `initialPageParam` and `getNextPageParam` default to the operation's pagination.
 */
export type InfiniteOptions<Page, Failure> = Partial<
  Omit<
    InfiniteQueryObserverOptions<Page, Failure, unknown, InfiniteKey, PageParam>,
    'queryKey' | 'queryFn' | 'select'
  >
> &
  QueryRequestOptions

/**
 * Builds the options of a paginated query, for `useInfiniteQuery` or for prefetching.
 *
 * @example
 * ```ts
 * const { data, fetchNextPage } = useInfiniteQuery(listPetsInfiniteOptions())
 * ```
 */
export type InfiniteOptionsFactory<Input, Page, Failure> = (
  ...args: Arguments<Input, InfiniteOptions<Page, Failure>>
) => GeneratedOptions<InfiniteKey, InfinitePages<Page>, Failure, Page, PageParam> & {
  /** The parameter of the first page. */
  initialPageParam: PageParam
  /** Returns the parameter of the next page, or undefined after the last page. */
  getNextPageParam(
    page: Page,
    pages: Page[],
    param: PageParam,
    params: PageParam[],
  ): PageParam | undefined
}

/** The options of an infinite query hook. Each may be a ref. */
export type InfiniteHookOptions<Page, Failure, Selected> = MaybeRefOptions<
  InfiniteOptions<Page, Failure>
> & {
  /** Transforms the data that the hook returns. The cache keeps the original. */
  select?: (data: InfinitePages<Page>) => Selected
}

/**
 * `useInfiniteQuery` for one paginated operation. It knows the first page, the next page and where
 * the list ends. The input may be reactive.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = useListPetsInfinite()
 * const pets = computed(() => data.value?.pages.flatMap((page) => page.items))
 * ```
 */
export interface InfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: SkippableInput<Input> | UndefinedIfOptional<Input>,
    options: MaybeRefOrGetter<InfiniteHookOptions<Page, Failure, Selected>> | undefined,
  ): UseInfiniteQueryReturnType<Selected, Failure>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      MaybeRefOrGetter<
        InfiniteHookOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>
      >,
      SkippableInput<Input>
    >
  ): UseInfiniteQueryReturnType<OrDefault<Selected, InfinitePages<Page>>, Failure>
}

/** The result of `useInfiniteQuery` once it has a first page. */
export type LoadedInfiniteResult<Selected, Failure> = Omit<
  UseInfiniteQueryReturnType<Selected, Failure>,
  'data'
> & {
  /** The loaded pages. */
  data: Ref<Selected>
}

/**
 * An infinite query hook to `await` in a `<script setup>` under `<Suspense>`. It resolves once
 * there is a first page, and rejects if the request fails.
 *
 * @example
 * ```ts
 * const { data, hasNextPage, fetchNextPage } = await useListPetsSuspenseInfinite()
 * const pets = computed(() => data.value.pages.flatMap((page) => page.items))
 * ```
 */
export interface SuspenseInfiniteHook<Input, Page, Failure> {
  <Selected = InfinitePages<Page>>(
    input: Reactive<Input> | UndefinedIfOptional<Input>,
    options: Omit<InfiniteHookOptions<Page, Failure, Selected>, 'enabled'> | undefined,
  ): Promise<LoadedInfiniteResult<Selected, Failure>>
  (this: MissingInput<Input>): unknown
  <Selected = InfinitePages<Page>>(
    ...args: Arguments<
      Input,
      Omit<InfiniteHookOptions<Page, Failure, OrDefault<Selected, InfinitePages<Page>>>, 'enabled'>,
      Reactive<Input>
    >
  ): Promise<LoadedInfiniteResult<OrDefault<Selected, InfinitePages<Page>>, Failure>>
}
