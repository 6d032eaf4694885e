// The pagers that count pages or items, and so have to work out where a list ends.
import type { AnyInput } from '../http/descriptor.js'
import { createApiError } from '../http/send.js'
import { isEqual } from '../utils/values.js'
import type { PaginationConfig } from './config.js'
import { fillNullList, findItemsPath, getPageItems } from './items.js'
import {
  createParamPager,
  getInputParam,
  type Pager,
  readPageField,
  setValueAtPath,
} from './pagers.js'

/** What counting says about the page after the loaded ones. */
interface NextPage {
  param: unknown
  /** Whether the response's totals leave room for it. Undefined if there are none. */
  isBelowTotal: boolean | undefined
}

/** A page that is not full is the last one, unless the response says that there are more. */
function isLastPageShort(pages: unknown[], input: AnyInput, config: PaginationConfig): boolean {
  const { length } = getPageItems(pages.at(-1), config)
  if (pages.length > 1) return length < getPageItems(pages.at(-2), config).length
  const { defaultSize, maxSize = Infinity } = config
  const requestedSize = Number(getInputParam(input, config, config.limit) ?? defaultSize ?? 0)
  // A round number may be a limit that the spec does not mention, so it is worth one more call.
  const mayBeLimit = length === defaultSize || (length >= (defaultSize ?? 10) && length % 5 === 0)
  return length < Math.min(requestedSize, maxSize) && !mayBeLimit
}

/** A server that ignores the parameter returns the same page forever, so a repeat is the end. */
function isEmptyOrRepeated(pages: unknown[], config: PaginationConfig): boolean {
  const previousItems = getPageItems(pages.at(-2), config)
  return getPageItems(pages.at(-1), config).every((item, index) =>
    isEqual(item, previousItems[index]),
  )
}

const isMarkedAsHavingMore = (page: unknown, { hasMore, isLast }: PaginationConfig): boolean =>
  readPageField(page, hasMore) === true || readPageField(page, isLast) === false

/** Returns undefined when the total is unknown. Some servers send -1 or 0 for "not counted". */
const isBelow = (count: number, total: unknown): boolean | undefined =>
  Number(total) > 0 ? count < Number(total) : undefined

function createCountingPager(
  config: PaginationConfig,
  countNextPage: (pages: unknown[], param: number) => NextPage,
): Pager {
  /**
   * For each list, the next page that no response has promised, with the items before it. A hook
   * library shows the earlier pages only to `next`, which it calls just before `fetch`.
   */
  const guesses = new WeakMap<AnyInput, { param: unknown; previousItems: unknown[] }>()

  const pager = createParamPager(config, (pages, lastParam, input) => {
    guesses.delete(input)
    if (isEmptyOrRepeated(pages, config)) return undefined
    const { param, isBelowTotal } = countNextPage(pages, Number(lastParam))
    if (isBelowTotal || isMarkedAsHavingMore(pages.at(-1), config)) return param
    const seemsLast = isBelowTotal === false || isLastPageShort(pages, input, config)
    if (seemsLast && !config.end) return undefined
    guesses.set(input, { param, previousItems: [...getPageItems(pages.at(-1), config)] })
    return param
  })

  return {
    ...pager,
    async fetch(operation, input, param, options) {
      const guess = guesses.get(input)
      const page = await pager.fetch(operation, input, param, options)
      const path = findItemsPath(page, config)
      if (!path) {
        const reason =
          "the response has no list to paginate: set `items` in the operation's pagination"
        throw createApiError(operation.descriptor, 'parse', { body: page }, reason)
      }
      // The repeat is emptied so that no item shows twice. Equal numbers may be real data.
      const items = getPageItems(page, config)
      const isRepeat =
        guess?.param === param &&
        !/number|bigint/.test(typeof items[0]) &&
        isEqual(items, guess.previousItems)
      return isRepeat ? setValueAtPath(page, path, []) : fillNullList(page, path, config)
    },
  }
}

/** Paginates by the number of items to skip. */
export const byOffset = (config: PaginationConfig): Pager =>
  createCountingPager(config, (pages, offset) => {
    const page = pages.at(-1)
    const param = offset + getPageItems(page, config).length
    const total = readPageField(page, config.total)
    return { param, isBelowTotal: isBelow(param - (config.first ?? 0), total) }
  })

/** Paginates by the page number that each response gives. It is null or 0 on the last page. */
const byNextPageNumber = (config: PaginationConfig): Pager =>
  createParamPager(config, (pages, param) => {
    const nextPage = readPageField(pages.at(-1), config.next)
    return Number(nextPage) > Number(param) ? nextPage : undefined
  })

/** Paginates by page number. */
export function byPage(config: PaginationConfig): Pager {
  if (config.next && !config.end) return byNextPageNumber(config)
  return createCountingPager(config, (pages, number) => {
    const page = pages.at(-1)
    const pageCount = number - (config.first ?? 1) + 1
    const fullSize = getPageItems(pages[0], config).length
    const itemCount = (pageCount - 1) * fullSize + getPageItems(page, config).length
    const isBelowTotal =
      isBelow(pageCount, readPageField(page, config.totalPages)) ??
      isBelow(itemCount, readPageField(page, config.total))
    return { param: number + 1, isBelowTotal }
  })
}
