// Finds the members of a union that a value belongs to. It ranks them and does not validate, so
// data that strays from its schema is still converted by the closest member.
import { getJsonType } from '../http/json-types.js'
import { getOwn, isEqual, type Values } from '../utils/values.js'
import {
  type ArrayCodec,
  type Codec,
  type Direction,
  MATCH_DEPTH,
  type ObjectCodec,
  resolveCodec,
  type UnionCodec,
} from './codec.js'
import { findExtraCodec, getFields, hasProperties } from './fields.js'

/** The cost of something that the schema allows, but that another member may explain better. */
const DOUBT = 1e-6

/** Only this many items of an array are compared, which keeps the choice quick. */
const SAMPLE_SIZE = 20

/** A wrong property or item costs 1 at most, however much is wrong inside it. */
const ratePart = (value: unknown, codec: Codec, direction: Direction, depth: number): number =>
  value == null ? 0 : Math.min(rateValue(value, codec, direction, depth - 1), 1 + DOUBT)

function rateObject(
  value: Values,
  codec: ObjectCodec,
  direction: Direction,
  depth: number,
): number {
  const read = (wireName: string): unknown => {
    const appName = direction !== 'decode' && getOwn(codec.properties, wireName)?.[1]
    return getOwn(value, appName || wireName)
  }
  let cost = 0
  for (const name of codec.required ?? []) if (read(name) === undefined) cost++
  for (const name of codec.notNull ?? []) if (read(name) === null) cost++
  const fields = getFields(codec, direction)
  for (const key of Object.keys(value)) {
    if (value[key] === undefined) continue
    const field = fields.get(key)
    const isDeclared = field && !field.isDisplaced
    const itemCodec = isDeclared ? field.codec : findExtraCodec(codec, key)
    cost += itemCodec ? ratePart(value[key], itemCodec, direction, depth) : 1
    if (!isDeclared) cost += DOUBT
  }
  return cost
}

const rateArray = (items: unknown[], codec: ArrayCodec, direction: Direction, depth: number) =>
  items
    .slice(0, SAMPLE_SIZE)
    .map((item, index) => ratePart(item, codec.prefix?.[index] ?? codec.items, direction, depth))
    .reduce((sum, cost) => sum + cost, 0)

/** Returns the member that a value's tag selects, if the union has a tag and knows its value. */
export function findTaggedMember(
  value: unknown,
  { anyOf, tag }: UnionCodec,
  direction: Direction,
): Codec | undefined {
  if (!tag) return undefined
  const tagValue = (value as Values)[tag[direction === 'decode' ? 0 : 1]]
  return anyOf[tag[2].findIndex((values) => values.includes(tagValue))]
}

/** Returns 0 for a perfect match, about 1 for each mismatch, and Infinity for the wrong type. */
function rateValue(value: unknown, given: Codec, direction: Direction, depth: number): number {
  const codec = resolveCodec(given)
  const rate = (member: Codec) => rateValue(value, member, direction, depth)
  if ('allOf' in codec) return codec.allOf.reduce((sum, part) => sum + rate(part), 0)
  if ('anyOf' in codec) {
    const tagged = findTaggedMember(value, codec, direction)
    if (tagged) return rate(tagged)
    const cost = Math.min(...codec.anyOf.map(rate))
    return codec.tag && hasProperties(value) ? cost + 1 : cost
  }
  if ('decode' in codec) {
    if (direction === 'decode') return codec.isWire(value) ? 0 : Infinity
    return codec.isApp(value) ? Number(codec.isDoubtful?.(value) ?? false) : Infinity
  }
  if ('properties' in codec) {
    if (!hasProperties(value)) return Infinity
    // An instance of a class is more likely the value of a format.
    const doubt = value.constructor === Object ? 0 : DOUBT / 2
    return doubt + (depth > 0 ? rateObject(value, codec, direction, depth) : 0)
  }
  if ('items' in codec) {
    if (!Array.isArray(value)) return Infinity
    return depth > 0 ? rateArray(value, codec, direction, depth) : 0
  }
  if (codec.values) return codec.values.some((item) => isEqual(item, value)) ? 0 : Infinity
  const isOfType =
    codec.type === 'object' ? hasProperties(value) : codec.type === getJsonType(value)
  // A member that converts the value is preferred to one that only has its type.
  return !codec.type || isOfType ? DOUBT / 2 : Infinity
}

/** Lists the members with the fewest mismatches, the most likely first. */
export function findClosestMembers(
  value: unknown,
  { anyOf }: UnionCodec,
  direction: Direction,
): Codec[] {
  const rateMembers = (members: Codec[], depth: number) =>
    members
      .map((member) => ({ member, cost: rateValue(value, member, direction, depth) }))
      .filter(({ cost }) => cost < Infinity)
  // Most unions have only one member of each type, so the content is compared only after that.
  const ofType = rateMembers(anyOf, 0).map(({ member }) => member)
  if (ofType.length < 2) return ofType
  // A constant is more exact than a conversion, so it comes first among equals.
  const isConstant = (member: Codec) => Number('values' in resolveCodec(member))
  const ranked = rateMembers(ofType, MATCH_DEPTH).sort(
    (a, b) => a.cost - b.cost || isConstant(b.member) - isConstant(a.member),
  )
  const fewest = Math.floor(ranked[0]?.cost ?? 0)
  return ranked.filter(({ cost }) => Math.floor(cost) === fewest).map(({ member }) => member)
}
