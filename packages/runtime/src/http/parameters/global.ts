// Fills the client's `parameters` into an input, for the `globalParameters` option.
import { getOwn, isPresent, listPresentEntries, type Values } from '../../utils/values.js'
import type { CallOptions, ClientConfig, MiddlewareContext } from '../client.js'
import type { AnyInput } from '../descriptor.js'
import { type BoundDescriptor, createApiError } from '../send.js'
import { isSuppliedElsewhere, readHeader } from './supplied.js'

/**
 * The value of a global parameter, or a function that returns it for each request. `null` and
 * `undefined` supply nothing. Only the function of a header or a cookie may be async.
 */
export type ParameterSetting<Value, Pending = never> =
  | Value
  | null
  | undefined
  | ((operation: MiddlewareContext['operation']) => Value | null | undefined | Pending)

/** A `ParameterSetting` for a header or a cookie, whose function may be async. */
export type AsyncParameterSetting<Value> = ParameterSetting<
  Value,
  Promise<Value | null | undefined>
>

/** A parameter of one operation that the client can supply. */
export interface GlobalParameter {
  part: 'path' | 'query' | 'headers' | 'cookies'
  /** The name that is sent. */
  name: string
  /** Its key in the input, if that is not `name`. */
  key?: string
  /** Its key in the client's `parameters`, if that is not `name`. */
  setting?: string
  isRequired?: true
}

/** Checks whether a call has its own value for a parameter, in its input or its `headers` option. */
export function hasOwnValue(
  { part, name, key = name }: GlobalParameter,
  input: AnyInput,
  { headers }: Pick<CallOptions, 'headers'> = {},
): boolean {
  if (part === 'headers') {
    const isSameHeader = ([own]: [string, unknown]) => own.toLowerCase() === key.toLowerCase()
    return (
      listPresentEntries(input.headers).some(isSameHeader) || readHeader(headers, name) !== null
    )
  }
  if (isPresent(getOwn(input[part], key))) return true
  return part === 'cookies' && `; ${readHeader(headers, 'cookie')}`.includes(`; ${name}=`)
}

/** Returns the client's value for a parameter. It is a promise if the client's function is async. */
export function readSetting(
  { name, setting = name }: GlobalParameter,
  descriptor: BoundDescriptor,
  config: ClientConfig,
): unknown {
  const value = getOwn(config.parameters as Values | undefined, setting)
  return typeof value === 'function' ? value(descriptor) : value
}

/** Returns a copy of the input with a value for each parameter. `values` are in the same order. */
export function addValues(
  input: AnyInput,
  parameters: GlobalParameter[],
  values: unknown[],
): AnyInput {
  const filled = { ...input }
  for (const [index, { part, name, key = name }] of parameters.entries()) {
    if (isPresent(values[index])) filled[part] = { ...filled[part], [key]: values[index] }
  }
  return filled
}

/** Throws if a required parameter has no value, or if a part of the URL is still to be awaited. */
export function assertUsable(
  { part, name, setting = name, isRequired }: GlobalParameter,
  value: unknown,
  descriptor: BoundDescriptor,
  config: ClientConfig,
  options: Pick<CallOptions, 'headers'>,
): void {
  const fail = (reason: string): never => {
    throw createApiError(descriptor, 'validation', {}, `parameter "${setting}" ${reason}`)
  }
  if (value instanceof Promise) fail('is part of the URL, so its function cannot be async')
  if (!isRequired || isPresent(value)) return
  if (isSuppliedElsewhere(descriptor, config, options, part, name)) return
  fail(`has no value: set it with client.configure({ parameters }), or in the call's ${part}`)
}
