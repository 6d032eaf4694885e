// The types that the hooks of every flavour share.
import type { CallOptions } from '../../http/client.js'
import type { Invalidates } from '../../invalidation/outcome.js'

export interface Raw {
  /** Gives `{ data, status, statusText, headers }` in place of the data. */
  raw: true
}

/** Without it, options whose `raw` is a mere `boolean` would be typed as giving the data. */
export interface NotRaw {
  raw?: false | undefined
}

export type NoneIfOptional<Input> = Partial<Input> extends Input ? undefined : never

type Nullable<Values> = { [Name in keyof Values]: Values[Name] | null | undefined }

/** An input whose path values may not be known yet. The query waits until they are. */
export type Unready<Input> = {
  [Part in keyof Input]: Part extends 'path' ? Nullable<Input[Part]> : Input[Part]
}

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets `mutate()` take no argument
export type Variables<Input> = Partial<Input> extends Input ? Input | void : Input

export type Given<Input> = Input | NoneIfOptional<Input>

export interface QueryRequest<MediaType extends string = never> {
  /** The call's second argument. It is no part of the key. */
  request?: Omit<CallOptions<MediaType>, 'signal'>
}

export interface MutationRequest<Input, Data, MediaType extends string> {
  /** The call's second argument. */
  request?: CallOptions<MediaType>
  /** A list adds to the queries that a success refreshes, `only` replaces them, and `false` is none. */
  invalidates?: Invalidates | ((data: Data, input: Given<Input>) => Invalidates)
}
