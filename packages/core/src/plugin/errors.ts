import { GenerationError } from '../diagnostics/error.ts'

/** Combines the errors of several APIs into one. An unexpected error, which is a bug, wins. */
export function mergeErrors(errors: Error[]): Error {
  const expected = errors.filter((error) => error instanceof GenerationError)
  const bug = errors.find((error) => !(error instanceof GenerationError))
  return bug ?? new GenerationError(expected.flatMap(({ diagnostics }) => diagnostics))
}

/**
 * Like `Promise.all`, but an error in one API neither hides another's nor cuts its writing short.
 */
export async function settleAll<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  const outcomes = await Promise.allSettled(promises)
  const errors = outcomes.flatMap((outcome) =>
    outcome.status === 'rejected' ? outcome.reason : [],
  )
  if (errors.length === 0) return Promise.all(promises)
  throw mergeErrors(errors)
}
