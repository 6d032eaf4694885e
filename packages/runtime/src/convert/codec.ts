// The data that the generator writes for each schema. It holds only what conversion needs.
import type { JsonType } from '../http/json-types.js'

/** Converts one kind of value, such as a date. */
export interface ScalarCodec {
  /** Whether a value from the wire is one to decode. */
  isWire(value: unknown): boolean
  /** Whether a value of the app is one to encode. */
  isApp(value: unknown): boolean
  /** Whether a value that `isApp` accepts may still belong to another member of a union. */
  isDoubtful?(value: unknown): boolean
  decode(value: unknown): unknown
  encode(value: unknown): unknown
  /** Takes the place of `encode` in a query key. */
  toKey?(value: unknown): unknown
}

/** A declared property: its codec, and its name in the app if that is another. */
export type PropertyCodec = [codec?: Codec | undefined, appName?: string]

export interface ObjectCodec {
  /** The keys here, and in the two lists below, are the names on the wire. */
  properties: Record<string, PropertyCodec>
  patterns?: [pattern: RegExp, codec: Codec][]
  /** The codec of every other key's value. It is false if no other key is allowed. */
  additional?: Codec | false
  /** These two are given only where they tell the members of a union apart. */
  required?: string[]
  notNull?: string[]
}

export interface ArrayCodec {
  items: Codec
  prefix?: Codec[]
}

export interface UnionCodec {
  anyOf: Codec[]
  /** The property that selects a member, and the values that select each one. */
  tag?: [wireName: string, appName: string, values: unknown[][]]
}

export interface IntersectionCodec {
  allOf: Codec[]
}

/** Converts nothing. It describes a member of a union, or any value if it is empty. */
export interface PlainCodec {
  type?: JsonType
  values?: unknown[]
}

/** A codec that applies to a value as it is, with no member to choose. */
export type LeafCodec = ScalarCodec | ObjectCodec | ArrayCodec | PlainCodec

export type ResolvedCodec = LeafCodec | UnionCodec | IntersectionCodec

/** A named schema's codec is a function, so it can refer to itself, and a bundler can drop it. */
export type Codec = ResolvedCodec | (() => Codec)

/** From the wire to the app, from the app to the wire, or from the app to a query key. */
export type Direction = 'decode' | 'encode' | 'key'

/** How many levels of objects and arrays are compared to choose a member of a union. */
export const MATCH_DEPTH = 4

export const ANY: PlainCodec = {}

const resolvedCodecs = /*#__PURE__*/ new WeakMap<() => Codec, ResolvedCodec>()

export function resolveCodec(codec: Codec): ResolvedCodec {
  if (typeof codec !== 'function') return codec
  let resolved = resolvedCodecs.get(codec)
  if (!resolved) {
    resolved = resolveCodec(codec())
    resolvedCodecs.set(codec, resolved)
  }
  return resolved
}
