import type {
  DataTag,
  DefinedUseInfiniteQueryResult,
  InfiniteData,
  QueryFunction,
  SkipToken,
  UseInfiniteQueryOptions,
  UseInfiniteQueryResult,
} from '@tanstack/react-query'
import type { CallOptions } from '../../http/client.js'
import type { Arguments } from '../../http/operation.js'
import type { OperationKey } from '../../http/query-key.js'
import type { PageParam } from '../../pagination/pagers.js'
import type { Waiting } from './query-types.js'

type Pages<Page> = InfiniteData<Page, PageParam>
type InfiniteKey = readonly [...OperationKey, 'infinite']

type Own<Page, Failure, Selected> = Omit<
  UseInfiniteQueryOptions<Page, Failure, Selected, InfiniteKey, PageParam>,
  'queryKey' | 'queryFn'
>

export interface InfiniteOptions<Page, Failure, Selected>
  extends Partial<Own<Page, Failure, Selected>> {
  /** The call's second argument. It is no part of the key. */
  request?: Omit<CallOptions, 'signal'>
}

interface MadeOptions<Page, Failure, Selected, Skipped = never>
  extends Own<Page, Failure, Selected> {
  queryKey: DataTag<InfiniteKey, Pages<Page>, Failure>
  queryFn: QueryFunction<Page, InfiniteKey, PageParam> | Skipped
}

export interface InfiniteOptionsFactory<Input, Page, Failure> {
  <Selected = Pages<Page>>(
    ...args: Arguments<Input, InfiniteOptions<Page, Failure, Selected>>
  ): MadeOptions<Page, Failure, Selected>
  <Selected = Pages<Page>>(
    input: Waiting<Input>,
    options?: InfiniteOptions<Page, Failure, Selected>,
  ): MadeOptions<Page, Failure, Selected, SkipToken>
}

export interface InfiniteHook<Input, Page, Failure> {
  <Selected = Pages<Page>>(
    input: Waiting<Input> | (Partial<Input> extends Input ? undefined : never),
    options: InfiniteOptions<Page, Failure, Selected> & {
      initialData: Pages<Page> | (() => Pages<Page>)
    },
  ): DefinedUseInfiniteQueryResult<Selected, Failure>
  <Selected = Pages<Page>>(
    ...args: Arguments<Input, InfiniteOptions<Page, Failure, Selected>, Waiting<Input>>
  ): UseInfiniteQueryResult<Selected, Failure>
}
