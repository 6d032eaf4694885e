import { hashOf } from '../hash.ts'

const fingerprints = new WeakMap<object, string>()

/** Tells whether a part of a finished IR is what it was in an earlier run. */
export function fingerprintOf(part: object): string {
  const fingerprint = fingerprints.get(part) ?? hashOf(JSON.stringify(part))
  fingerprints.set(part, fingerprint)
  return fingerprint
}
