// Types that the hooks of every hook library share.
import type { CallOptions } from '../../http/client.js'
import type { Invalidates } from '../../invalidation/targets.js'
import type { Sendable } from '../../utils/sendable.js'
import type { PlainResult } from './plain-result.js'

/** The result of a hook with `raw: true`, for an operation that declares response headers. */
export interface PlainResultWithHeaders<Data, Name extends string> extends PlainResult<Data> {
  /**
   * The response headers by lowercase name. Even a required one may be missing, since a browser
   * hides the headers that another origin does not expose.
   */
  headers: PlainResult<Data>['headers'] & { [Declared in Name]?: string | undefined }
}

export interface Raw {
  /**
   * Set to `true` to get `{ data, status, statusText, headers }` instead of only the data.
   * @default false
   */
  raw: true
}

/** Rejects a `raw` of type `boolean`, for which the type of the result cannot be known. */
export interface NotRaw {
  /**
   * Set to `true` to get `{ data, status, statusText, headers }` instead of only the data.
   * @default false
   */
  raw?: false | undefined
}

/** `undefined` when nothing in the input is required, and `never` otherwise. */
export type UndefinedIfOptional<Input> = Partial<Input> extends Input ? undefined : never

export type NullableValues<Values> = { [Name in keyof Values]: Values[Name] | null | undefined }

/** An input whose path parameters may be null or undefined. The query waits until all are set. */
export type IncompleteInput<Input> = {
  [Part in keyof Input]: Part extends 'path' ? NullableValues<Input[Part]> : Sendable<Input[Part]>
}

/** The argument of `mutate`. It can be omitted when nothing in the input is required. */
// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets `mutate()` take no argument
export type MutationVariables<Input> = Partial<Input> extends Input ? Input | void : Input

/** An operation's input, which may be undefined when nothing in it is required. */
export type InputArgument<Input> = Input | UndefinedIfOptional<Input>

export interface QueryRequestOptions<MediaType extends string = never> {
  /** Per-request options such as `headers` or `apiClient`. Not part of the query key. */
  request?: Omit<CallOptions<MediaType>, 'signal'>
}

export interface MutationRequestOptions<Input, Data, MediaType extends string> {
  /** Per-request options such as `headers` or `apiClient`. */
  request?: CallOptions<MediaType>
  /**
   * Which queries to invalidate after the mutation succeeds. By default, these are the queries that
   * are related to the operation, and those that hold an outdated copy of a changed entity.
   *
   * - An array of operations, query keys or key prefixes adds to the default.
   * - `{ only: [...] }` replaces the default.
   * - `false` leaves the cache as it is.
   * - A function returns one of these for each call.
   *
   * @example
   * ```ts
   * useCreatePet({ invalidates: [listPets] })
   * useUpdatePet({ invalidates: (pet, { path }) => ({ only: [getPet.key({ path })] }) })
   * ```
   */
  invalidates?: Invalidates | ((data: Data, input: InputArgument<Input>) => Invalidates)
}

/** `Editable` is `boolean` where the generator can tell the mutation's entity, and else `never`. */
export interface OptimisticOption<Editable> {
  /**
   * Shows the change at once, and rolls it back if the mutation fails. An update's body is shown in
   * every cached copy of the entity, and a deleted entity leaves every list. This is accepted only
   * where the spec tells which entity that is.
   * @default false
   */
  optimistic?: Editable
}
