import { own } from '../utils/values.js'

type AnyCall = (...args: never[]) => unknown

/** Calls the operation that has this path, with that operation's own input and options. */
export type ByPath<Operations extends Record<keyof Operations, AnyCall>> = <
  Path extends keyof Operations,
>(
  path: Path,
  ...args: Parameters<Operations[Path]>
) => ReturnType<Operations[Path]>

/** `listOperations` is a function because `setup` may import this before the operations exist. */
export function byPath(
  method: string,
  listOperations: () => Record<string, AnyCall>,
): (path: string, ...args: never[]) => Promise<unknown> {
  let operations: Record<string, AnyCall> | undefined
  return async (path, ...args) => {
    operations ??= listOperations()
    const operation = own(operations, path)
    if (!operation) throw new TypeError(`The API has no operation ${method} ${path}.`)
    return operation(...args)
  }
}
