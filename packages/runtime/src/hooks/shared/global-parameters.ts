// Lets a mutation find its queries when one side gives a global parameter and the other omits it.
import type { AnyInput } from '../../http/descriptor.js'
import { addValues, hasOwnValue, readSetting } from '../../http/parameters/global.js'
import { unfilledOperations } from '../../http/parameters/operations.js'
import { normalizeKeyInput, type QueryKey } from '../../http/query-key.js'
import type { CacheEffects, MutationCall } from '../../invalidation/effects.js'
import { isOwnKey } from '../../invalidation/mutation.js'
import { isSameId } from '../../invalidation/plan.js'
import { getOwn, listPresentEntries, type Values } from '../../utils/values.js'

/** Returns the path values that the mutation's client now has for the operation with this name. */
function readPathSettings(name: unknown, call: MutationCall): Values {
  const unfilled = unfilledOperations.get(name)
  const parameters = unfilled?.parameters.filter(({ part }) => part === 'path') ?? []
  if (!unfilled || parameters.length === 0) return {}
  const { config } = call.operation.getClient(call.options.request ?? {}).state()
  try {
    const values = parameters.map((each) =>
      readSetting(each, unfilled.operation.descriptor, config),
    )
    return addValues({}, parameters, values).path ?? {}
  } catch {
    // A function that throws fails the requests that need it, and must not fail any other.
    return {}
  }
}

function fillPath(name: unknown, input: AnyInput, call: MutationCall): AnyInput {
  const settings = listPresentEntries(readPathSettings(name, call))
  if (settings.length === 0) return input
  return { ...input, path: Object.fromEntries([...settings, ...listPresentEntries(input?.path)]) }
}

const replaceKeyInput = (key: QueryKey, input: object): QueryKey =>
  key.map((part, index) => (index === 2 ? input : part))

/** Takes the client's values out of a new entry's key, unless the mutation spelled them out. */
function omitPathSettings(key: QueryKey, call: MutationCall): QueryKey {
  const settings = readPathSettings(key[1], call)
  const given = Object.values(call.input?.path ?? {})
  const entries = listPresentEntries((key[2] as AnyInput).path).filter(
    ([name, value]) => !isSameId(getOwn(settings, name), value) || given.includes(value),
  )
  return replaceKeyInput(key, normalizeKeyInput({ path: Object.fromEntries(entries) }))
}

/**
 * Returns the call as if the mutation and every cached query had given their global path
 * parameters. Queries of one scope are taken to have the same values as the mutation's client.
 */
function resolveCall(call: MutationCall): MutationCall {
  const { cache, effects, operation, options } = call
  const { name } = operation.descriptor
  const fillKey = (key: QueryKey): QueryKey =>
    isOwnKey(key, call) ? replaceKeyInput(key, fillPath(key[1], key[2] as AnyInput, call)) : key
  // With its own header, the mutation may be about another tenant than a query that has none.
  const isOverriding = unfilledOperations
    .get(name)
    ?.parameters.some(
      (each) => each.part !== 'path' && hasOwnValue(each, call.input ?? {}, options.request),
    )
  return {
    ...call,
    input: fillPath(name, call.input, call),
    effects: isOverriding ? { ...effects, write: undefined } : effects,
    cache: {
      id: cache.id,
      list: () => cache.list().map((query) => ({ ...query, key: fillKey(query.key) })),
      add: (key, data) => cache.add(omitPathSettings(key, call), data),
    },
  }
}

/** Wraps the cache effects of each mutation in an API that has `globalParameters`. */
export const withGlobalValues = ({ edit, ...effects }: CacheEffects = {}): CacheEffects => ({
  ...effects,
  resolve: resolveCall,
  edit: edit && ((call, isRestored) => edit(resolveCall(call), isRestored)),
})
