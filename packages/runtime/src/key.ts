import type { AnyInput } from './descriptor.js'
import { isRecord, presentEntries } from './values.js'

export type OperationKey = readonly [api: string, operation: string, input: object]

/** Any of an input's parts, each with any of its values. */
export type PartialInput<Input> = {
  [Part in keyof Input]?: unknown extends Input[Part] ? unknown : Partial<Input[Part]> | undefined
}

/** Drops what a request leaves out, so that inputs which send the same share a cache entry. */
export function keyInput({ body, ...parts }: AnyInput): object {
  const kept: Record<string, unknown> = body === undefined ? {} : { body }
  for (const [part, values] of presentEntries(parts)) {
    if (!isRecord(values)) kept[part] = values
    else if (presentEntries(values).length > 0) {
      kept[part] = Object.fromEntries(presentEntries(values))
    }
  }
  return kept
}
