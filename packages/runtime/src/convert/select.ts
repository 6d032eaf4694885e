// Reduces unions and intersections to the one codec that applies to a value.
import { getOwn } from '../utils/values.js'
import {
  ANY,
  type ArrayCodec,
  type Codec,
  type Direction,
  type LeafCodec,
  type ObjectCodec,
  type PropertyCodec,
  resolveCodec,
} from './codec.js'
import { findClosestMembers, findTaggedMember } from './match.js'

/** Returns the codec of a property or item that two codecs both describe. */
type Combine = (first: Codec, second: Codec) => Codec

function mergeObjects(first: ObjectCodec, second: ObjectCodec, combine: Combine): ObjectCodec {
  const shared = Object.entries(first.properties).map(([name, property]) => {
    const [codec = ANY, appName = name] = property
    const other = getOwn(second.properties, name)?.[0]
    return [name, other ? [combine(codec, other), appName] : property] as [string, PropertyCodec]
  })
  return {
    properties: { ...second.properties, ...Object.fromEntries(shared) },
    patterns: [...(first.patterns ?? []), ...(second.patterns ?? [])],
    additional:
      first.additional && second.additional
        ? combine(first.additional, second.additional)
        : first.additional || second.additional || ANY,
  }
}

function mergeArrays(first: ArrayCodec, second: ArrayCodec, combine: Combine): ArrayCodec {
  const length = Math.max(first.prefix?.length ?? 0, second.prefix?.length ?? 0)
  return {
    items: combine(first.items, second.items),
    prefix: Array.from({ length }, (_, index) =>
      combine(first.prefix?.[index] ?? first.items, second.prefix?.[index] ?? second.items),
    ),
  }
}

/** Returns a function that merges two codecs, and remembers the result for the next value. */
function createMerger(
  combine: Combine,
  choose: (first: LeafCodec, second: LeafCodec) => LeafCodec,
): (first: LeafCodec, second: LeafCodec) => LeafCodec {
  const results = new WeakMap<LeafCodec, Map<LeafCodec, LeafCodec>>()
  function merge(first: LeafCodec, second: LeafCodec): LeafCodec {
    if ('properties' in first && 'properties' in second) return mergeObjects(first, second, combine)
    if ('items' in first && 'items' in second) return mergeArrays(first, second, combine)
    return choose(first, second)
  }
  return (first, second) => {
    const bySecond = results.get(first) ?? new Map<LeafCodec, LeafCodec>()
    if (!bySecond.has(second)) results.set(first, bySecond.set(second, merge(first, second)))
    return bySecond.get(second) as LeafCodec
  }
}

const isPlain = (codec: LeafCodec): boolean =>
  !('properties' in codec || 'items' in codec || 'decode' in codec)

/** A value matches every part of an intersection, so each part converts what it describes. */
const mergeParts = /*#__PURE__*/ createMerger(
  (first, second) => ({ allOf: [first, second] }),
  (first, second) => (isPlain(first) ? second : first),
)

/** A value may match several members of a union. The likelier one decides what both describe. */
const mergeMembers = /*#__PURE__*/ createMerger(
  (first) => first,
  (first) => first,
)

export function selectCodec(value: unknown, given: Codec, direction: Direction): LeafCodec {
  const codec = resolveCodec(given)
  let selected: LeafCodec | undefined
  if ('allOf' in codec) {
    for (const part of codec.allOf) {
      const leaf = selectCodec(value, part, direction)
      selected = selected ? mergeParts(selected, leaf) : leaf
    }
  } else if ('anyOf' in codec) {
    const tagged = findTaggedMember(value, codec, direction)
    if (tagged) return selectCodec(value, tagged, direction)
    for (const member of findClosestMembers(value, codec, direction)) {
      const leaf = selectCodec(value, member, direction)
      selected = selected ? mergeMembers(selected, leaf) : leaf
    }
  } else return codec
  return selected ?? ANY
}
