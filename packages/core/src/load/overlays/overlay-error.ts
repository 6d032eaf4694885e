import type { SourceNode } from '../refs/resources.ts'

/** A place in one of the files, whose line is looked up only when it is reported. */
export type Origin = Pick<SourceNode, 'source' | 'path'>

export const getChildOrigin = ({ source, path }: Origin, key: string | number): Origin => ({
  source,
  path: [...path, String(key)],
})

/** A mistake in an overlay. */
export class OverlayError extends Error {
  readonly origin: Origin
  readonly fix: string

  constructor(origin: Origin, message: string, fix: string) {
    super(message)
    this.origin = origin
    this.fix = fix
  }
}
