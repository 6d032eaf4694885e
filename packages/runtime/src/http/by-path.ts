import { getOwn } from '../utils/values.js'

/** Any operation function. */
export type AnyCall = (...args: never[]) => unknown

/**
 * Calls the operation that has this path in the spec. The other arguments are that operation's own
 * input and options. Resolves with the response data, or rejects with an `ApiError`.
 *
 * @example
 * ```ts
 * const pet = await api.get('/pets/{id}', { path: { id: 7 } })
 * ```
 */
export type ByPath<Operations extends Record<keyof Operations, AnyCall>> = <
  Path extends keyof Operations,
>(
  path: Path,
  ...args: Parameters<Operations[Path]>
) => ReturnType<Operations[Path]>

/**
 * Creates one method of `api`, such as `api.get`. `listOperations` is a function because the
 * `setup` module may import `api` before the operations exist.
 */
export function byPath(
  method: string,
  listOperations: () => Record<string, AnyCall>,
): (path: string, ...args: never[]) => Promise<unknown> {
  let operations: Record<string, AnyCall> | undefined
  return async (path, ...args) => {
    operations ??= listOperations()
    const operation = getOwn(operations, path)
    if (!operation) throw new TypeError(`The API has no operation ${method} ${path}.`)
    return operation(...args)
  }
}
