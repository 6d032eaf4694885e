import { decode, encode, Money } from './money.ts'

// JSON calls `toJSON` before this function, so the original value is read from its holder.
function replace(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key]
  if (typeof value === 'bigint') return { $class: 'bigint', text: String(value) }
  if (value instanceof Date) return { $class: 'Date', text: json }
  if (value instanceof Money) return { $class: 'Money', text: encode(value) }
  return json
}

function revive(_key: string, value: { $class?: string; text: string } | null): unknown {
  if (value?.$class === 'bigint') return BigInt(value.text)
  if (value?.$class === 'Date') return new Date(value.text)
  if (value?.$class === 'Money') return decode(value.text)
  return value
}

export const serialize = (value: unknown): string => JSON.stringify(value, replace)
export const deserialize = <Value>(text: string): Value => JSON.parse(text, revive)
