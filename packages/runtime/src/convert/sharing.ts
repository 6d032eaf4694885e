// Keeps the identity of data that a refetch left unchanged. A hook library cannot do so by itself,
// because it does not know when two Dates or two values of a format are equal.
import type { Descriptor } from '../http/descriptor.js'
import { formatSources, type Values } from '../utils/values.js'
import { adoptEqualDate, isDate } from './dates.js'
import { isEqualFormat } from './formats.js'

const isPlainObject = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype

/** Compares two objects of one class. Those that no codec made are never equal. */
function canReuse(previous: object, next: object): boolean {
  const [old, current] = [formatSources.get(previous), formatSources.get(next)]
  const source = current ?? old
  if (!source) return isDate(next) && adoptEqualDate(previous as Date, next)
  // `encode` may round, so it cannot prove that the server sent the same value twice.
  if (old && current && old.wire !== current.wire) return false
  const isEqual = isEqualFormat(source, previous, next) ?? !!(old && current)
  // A hydrated value has no source yet.
  if (isEqual && !old) formatSources.set(previous, source)
  return isEqual
}

export const shareData: NonNullable<Descriptor['share']> = (previous, next, isLeavesOnly) => {
  if (typeof previous !== 'object' || typeof next !== 'object' || !previous || !next) return next
  if (previous === next || Object.getPrototypeOf(previous) !== Object.getPrototypeOf(next)) {
    return next
  }
  const isArray = Array.isArray(next)
  if (!isArray && !isPlainObject(next)) return canReuse(previous, next) ? previous : next

  const entries = Object.entries(next)
  let isUnchanged = !isLeavesOnly && entries.length === Object.keys(previous).length
  let copy: object | undefined
  for (const [key, item] of entries) {
    const isKnown = Object.hasOwn(previous, key)
    const old = isKnown ? (previous as Values)[key] : undefined
    const shared = shareData(old, item, isLeavesOnly)
    isUnchanged &&= isKnown && Object.is(shared, old)
    if (Object.is(shared, item)) continue
    // The copy has the key as its own, so this is safe even for `__proto__`.
    copy ??= isArray ? [...next] : { ...next }
    ;(copy as Values)[key] = shared
  }
  return isUnchanged ? previous : (copy ?? next)
}
