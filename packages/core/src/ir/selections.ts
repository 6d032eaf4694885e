import type { ResolvedOptions } from '../config/options.ts'
import type { SelectionOf } from '../load/graphql/index.ts'
import { defaultStem } from './names/default-name.ts'

/** A selection decides an operation's types, so it is needed before names are handed out. */
export const selectionsIn =
  ({ operations = {}, rename }: ResolvedOptions): SelectionOf =>
  (operationId, path) => {
    const name = defaultStem(operationId, 'POST', path)
    const tags = [path.split('/')[1] ?? '']
    const given =
      typeof rename === 'function'
        ? rename({ name, operationId, method: 'POST', path, tags })
        : [operationId, name, `POST ${path}`]
            .map((key) => rename && Object.hasOwn(rename, key) && rename[key])
            .find(Boolean)
    // The loser of a clash has gained a `_`.
    const [key, settings] =
      Object.entries(operations).find(([other]) => other.replace(/_+$/, '') === (given || name)) ??
      []
    return settings?.select === undefined
      ? undefined
      : [settings.select, `operations.${key}.select`]
  }
