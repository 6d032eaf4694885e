// Fetches one page, and finds the items in it.
import type { CallOptions } from '../http/client.js'
import type { AnyInput, Reader } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { readBody } from '../http/response.js'
import { type RawResult, sendWithWrappers, unwrapData } from '../http/send.js'
import { getOwn, getValueAtPath, isRecord } from '../utils/values.js'
import type { PagerConfig, PaginationConfig } from './config.js'

const COMMON_LIST_NAME = /^(items|data|results?|content|entries|records|rows)$/i

/** Returns the path to a page's items. If the spec does not give one, the page is searched. */
export function findItemsPath(page: unknown, { items }: PaginationConfig): string[] | undefined {
  if (items) return items
  if (page === null || Array.isArray(page)) return []
  if (!isRecord(page)) return undefined
  const names = Object.keys(page)
  const arrays = names.filter((name) => Array.isArray(page[name]))
  const name =
    arrays.find((name) => COMMON_LIST_NAME.test(name)) ??
    names.find((name) => page[name] === null && COMMON_LIST_NAME.test(name)) ??
    (arrays.length === 1 ? arrays[0] : undefined)
  return name === undefined ? undefined : [name]
}

export function getPageItems(page: unknown, config: PaginationConfig): unknown[] {
  const found = getValueAtPath(page, findItemsPath(page, config) ?? [])
  return Array.isArray(found) ? found : []
}

/** Replaces a null list with `[]`, because Go and others write an empty list as null. */
export function fillNullList(
  value: unknown,
  path: string[] | undefined,
  config: PaginationConfig,
): unknown {
  if (!path) return value
  const [name, ...rest] = path
  if (name === undefined) return value === null ? [] : value
  if (value === null && !config.hasNullableEnvelope) {
    return { [name]: fillNullList(null, rest, config) }
  }
  if (!isRecord(value)) return value
  const field = getOwn(value, name)
  const filled = fillNullList(field, rest, config)
  return filled === field ? value : { ...value, [name]: filled }
}

/** Sends the request for one page. `descriptor` is the operation's, or a copy for another URL. */
export async function fetchPage(
  operation: AnyOperation,
  input: AnyInput,
  options: CallOptions<string>,
  config: PagerConfig,
  descriptor: AnyOperation['descriptor'] = operation.descriptor,
): Promise<RawResult<unknown>> {
  // The list is filled as it is read, because response validation would refuse the null.
  const read: Reader = async (...args) =>
    fillNullList(
      await (descriptor.read ?? readBody)(...args),
      (config.wire ?? config).items,
      config,
    )
  const isGraphql = descriptor.field !== undefined
  const result = await sendWithWrappers(
    isGraphql ? descriptor : { ...descriptor, read },
    operation.getClient(options),
    input,
    options,
  )
  // A 204 and a GraphQL result do not pass through `read`.
  return { ...result, data: fillNullList(unwrapData(descriptor, result), config.items, config) }
}
