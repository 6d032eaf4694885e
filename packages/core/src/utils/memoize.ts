/** Remembers a function's result for each object, for as long as that object lives. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>()
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key))
    return results.get(key) as Value
  }
}

/** A dev server runs for days, so the results for strings are dropped when there are this many. */
const MAX_STRINGS = 50_000

/** Remembers a function's result for each string. A big spec repeats each name many times. */
export function memoizeByString<Value>(compute: (text: string) => Value): (text: string) => Value {
  const results = new Map<string, Value>()
  return (text) => {
    let result = results.get(text)
    if (result === undefined) {
      if (results.size >= MAX_STRINGS) results.clear()
      result = compute(text)
      results.set(text, result)
    }
    return result
  }
}
