import type { ResolvedOptions } from '../config/options.ts'
import type { SelectionLookup } from '../load/graphql/index.ts'
import { getDefaultBaseName } from './names/default-name.ts'

/** Returns the name that the `rename` option gives to a GraphQL root field, or its default name. */
function getOperationName(
  operationId: string,
  path: string,
  rename: ResolvedOptions['rename'],
): string {
  const name = getDefaultBaseName(operationId, 'POST', path)
  if (!rename) return name
  if (typeof rename === 'function') {
    const tags = [path.split('/')[1] ?? '']
    return rename({ name, operationId, method: 'POST', path, tags }) || name
  }
  const newNames = [operationId, name, `POST ${path}`].map(
    (key) => Object.hasOwn(rename, key) && rename[key],
  )
  return newNames.find(Boolean) || name
}

/**
 * Creates a function that finds the `operations.*.select` option of a GraphQL root field. The
 * selection decides the operation's types, so it is needed before the final names are assigned.
 */
export function createSelectionLookup({
  operations = {},
  rename,
}: ResolvedOptions): SelectionLookup {
  return (operationId, path) => {
    const name = getOperationName(operationId, path, rename)
    // A name that loses a clash gets a trailing `_`, so the option's key may have one.
    const entry = Object.entries(operations).find(([key]) => key.replace(/_+$/, '') === name)
    if (!entry) return undefined
    const [key, settings] = entry
    if (settings?.select === undefined) return undefined
    return [settings.select, `operations.${key}.select`]
  }
}
