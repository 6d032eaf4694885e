import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation, Arguments } from '../http/operation.js'
import { throwIfAborted } from '../utils/abort.js'
import type { PageParam, Pager } from './pagers.js'

/**
 * Yields the pages of a list one by one, up to its last. Each is requested when the loop asks for
 * it, so leaving the loop sends nothing more, and aborting `signal` cancels the current request. A
 * failure throws an `ApiError`.
 *
 * @example
 * ```ts
 * for await (const page of listPetsPages({ query: { limit: 20 } })) {
 *   console.log(page)
 * }
 * ```
 */
export type PagesFunction<Input, Page> = (
  ...args: Arguments<Input, CallOptions>
) => AsyncGenerator<Page, void, undefined>

async function* iteratePages(
  operation: AnyOperation,
  pager: Pager,
  input: AnyInput,
  options: CallOptions,
): AsyncGenerator<unknown, void, undefined> {
  const pages: unknown[] = []
  const params: PageParam[] = []
  let param: PageParam | undefined = pager.first(input)
  while (param !== undefined) {
    throwIfAborted(options.signal)
    const page = await pager.fetch(operation, input, param, options)
    // A pager reads only the first page and the last two, so a long list is not kept in memory.
    if (pages.push(page) > 3) pages.splice(1, 1)
    params.push(param)
    // The next param is found first, because the loop's body may change the page.
    param = pager.next(pages, params, input)
    yield page
  }
}

/** Creates the function that iterates over an operation's pages, such as `listPetsPages`. */
export function createPages(
  operation: AnyOperation,
  pager: Pager,
): PagesFunction<AnyInput, unknown> {
  // The input is copied, because a pager tells lists apart by their input's identity.
  const call = (input?: AnyInput, options: CallOptions = {}) =>
    iteratePages(operation, pages.descriptor, { ...input }, options)
  // The dev server replaces `descriptor` when the spec changes, as it does on an operation.
  const pages: typeof call & { descriptor: Pager } = Object.assign(call, { descriptor: pager })
  return pages
}
