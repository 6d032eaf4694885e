// Types that shape a hook's overloads. TypeScript reads `Parameters` and `ReturnType` from the last
// overload, and reports its error when none matches.
import type { WithHint } from '../../http/operation.js'

/**
 * `Value`, or `Default` when that is unknown. `Parameters` and `ReturnType` replace each type
 * parameter with `unknown`, so a hook's last overload uses this to keep the type of the data.
 */
export type OrDefault<Value, Default> = unknown extends Value ? Default : Value

/** The `this` of an overload that never matches, and whose error explains a call without input. */
export type MissingInput<Input> = Input extends { path: object }
  ? 'This operation needs an input with its path parameters: { path: { ... } }'
  : 'This operation needs an input'

/** The text of the error for a mutation hook that is given the operation's input. */
export type MisplacedInput<Send extends string = 'mutate'> =
  `A mutation hook takes only options. Pass the input to ${Send}()`

/** The same type as `Options`. An error about it says where the input goes. */
export type HintedOptions<Options, Send extends string = 'mutate'> = WithHint<
  MisplacedInput<Send>,
  Options
>

/** The last parameter of a hook, without the ref or the getter that Vue also accepts there. */
export type OptionsParameter<Hook> = Hook extends (...args: infer Args) => unknown
  ? Exclude<
      Args extends [unknown?] ? Args[0] : Args[1],
      undefined | (() => unknown) | { value: unknown }
    >
  : never

/** The data that the `select` option receives. */
export type SelectInput<Options> = Options extends { select?: (data: infer Data) => unknown }
  ? Data
  : never

/**
 * The options of a generated hook or options factory, for a wrapper that passes them on. `Selected`
 * is what `select` returns, and defaults to the hook's data.
 *
 * @example
 * ```ts
 * import type { HookOptions } from 'virtual:api/client'
 *
 * function usePet(id: number, options?: HookOptions<typeof useGetPet>) {
 *   return useGetPet({ path: { id } }, options)
 * }
 * ```
 */
export type HookOptions<
  Hook extends (...args: never) => unknown,
  Selected = SelectInput<OptionsParameter<Hook>>,
> = 'select' extends keyof OptionsParameter<Hook>
  ? Omit<OptionsParameter<Hook>, 'select'> & {
      /** Transforms the data that the hook returns. The cache keeps the original. */
      select?: (data: SelectInput<OptionsParameter<Hook>>) => Selected
    }
  : OptionsParameter<Hook>
