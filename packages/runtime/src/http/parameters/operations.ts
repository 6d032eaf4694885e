// Wraps the operations of an API that has `globalParameters`, so that other APIs carry none of it.
import { addTimeout, raceWithSignal } from '../../utils/abort.js'
import { getOwn, percentEncode, type Values } from '../../utils/values.js'
import type { CallOptions, InternalClient } from '../client.js'
import type { AnyInput, Descriptor } from '../descriptor.js'
import type { AnyOperation } from '../operation.js'
import { type BoundDescriptor, createApiError, type send, sendWithWrappers } from '../send.js'
import { toPairs } from '../serializers/styles.js'
import {
  addValues,
  assertUsable,
  type GlobalParameter,
  hasOwnValue,
  readSetting,
} from './global.js'

/** An operation as it is without the client's `parameters`, and those that it declares. */
export interface UnfilledOperation {
  operation: AnyOperation
  parameters: GlobalParameter[]
}

/** The API's operations by name. When a dev server runs the module again, the newest one wins. */
export const unfilledOperations: Map<unknown, UnfilledOperation> = /*#__PURE__*/ new Map()

const isInUrl = ({ part }: GlobalParameter): boolean => part === 'path' || part === 'query'

function fillUrlInput(
  { operation, parameters }: UnfilledOperation,
  input: AnyInput,
  options: CallOptions<string>,
): AnyInput {
  const { descriptor } = operation
  const { config } = operation.getClient(options).state()
  const missing = parameters.filter((each) => isInUrl(each) && !hasOwnValue(each, input))
  const values = missing.map((parameter) => {
    const value = readSetting(parameter, descriptor, config)
    assertUsable(parameter, value, descriptor, config, options)
    return value
  })
  return addValues(input, missing, values)
}

/** Waits for the values of async functions, until the call is aborted or its client times out. */
async function awaitValues(
  values: unknown[],
  descriptor: BoundDescriptor,
  client: InternalClient,
  options: CallOptions<string>,
): Promise<unknown[]> {
  const [signal, release] = addTimeout(options.signal, client.state().config.timeout)
  try {
    return await (signal ? raceWithSignal(Promise.all(values), signal) : Promise.all(values))
  } catch (cause) {
    const isTimeout = (cause as Error | undefined)?.name === 'TimeoutError'
    throw isTimeout ? createApiError(descriptor, 'timeout', { cause }) : cause
  } finally {
    release?.()
  }
}

async function fillInput(
  unfilled: UnfilledOperation,
  input: AnyInput,
  options: CallOptions<string>,
): Promise<AnyInput> {
  const { operation, parameters } = unfilled
  const { descriptor } = operation
  const client = operation.getClient(options)
  const { config } = client.state()
  const urlInput = fillUrlInput(unfilled, input, options)
  const missing = parameters.filter((each) => !isInUrl(each) && !hasOwnValue(each, input, options))
  const pending = missing.map((parameter) => readSetting(parameter, descriptor, config))
  const values = await awaitValues(pending, descriptor, client, options)
  for (const [index, parameter] of missing.entries()) {
    assertUsable(parameter, values[index], descriptor, config, options)
  }
  return addValues(urlInput, missing, values)
}

/** Adds the global parameters that the server left out of its link to the next page. */
const completeLinkQuery =
  ({ querystring, queryStyles }: Descriptor, parameters: GlobalParameter[]) =>
  (query: unknown): string => {
    const link = querystring?.(query) ?? ''
    const linkedNames = [...new URLSearchParams(link).keys()]
    const pairs = parameters
      .filter(({ part }) => part === 'query')
      .flatMap(({ name }) =>
        toPairs({ [name]: getOwn(query as Values, name) }, queryStyles, percentEncode),
      )
      .filter((pair) => !linkedNames.some((name) => new URLSearchParams(pair).has(name)))
    return [link, ...pairs].filter(Boolean).join('&')
  }

/** A query waits for each `{placeholder}` of its path, so those that the client fills are hidden. */
const hidePlaceholders = (path: string, parameters: GlobalParameter[]): string =>
  parameters
    .filter(({ part }) => part === 'path')
    .reduce((text, { name }) => text.replaceAll(`{${name}}`, '<global>'), path)

/** Returns the `$define` of an API whose operations take values from the client's `parameters`. */
export const withGlobalParameters =
  (define: (descriptor: Descriptor) => AnyOperation) =>
  (generated: Descriptor, parameters: GlobalParameter[] = []): AnyOperation => {
    const unfilled = { operation: define(generated), parameters }
    unfilledOperations.set(generated.name, unfilled)
    const getNewest = () => unfilledOperations.get(generated.name) as UnfilledOperation
    const path = hidePlaceholders(generated.path, parameters)

    // A pager that follows a link passes a descriptor with that link's path and query.
    const sendFilled: typeof send = async (descriptor, client, input, options) => {
      const isLink = descriptor.querystring !== generated.querystring
      const restored = {
        ...descriptor,
        path: isLink ? descriptor.path : generated.path,
        querystring: isLink ? completeLinkQuery(descriptor, parameters) : generated.querystring,
        send: generated.send,
      }
      return sendWithWrappers(restored, client, await fillInput(unfilled, input, options), options)
    }

    const descriptor = parameters.length > 0 ? { ...generated, path, send: sendFilled } : generated
    return Object.assign(define(descriptor), {
      url: (input: AnyInput = {}, options: CallOptions<string> = {}) =>
        getNewest().operation.url(fillUrlInput(getNewest(), input, options), options),
      request: async (input: AnyInput = {}, options: CallOptions<string> = {}) =>
        getNewest().operation.request(await fillInput(getNewest(), input, options), options),
    })
  }
