import type { Operation, Response } from '@openapi-hooks/core/internal'
import { createBreaking, createSafe, type Difference, matchItems } from './change.ts'
import type { SchemaDiff } from './schemas.ts'

const formatResponseLocation = ({ status }: Response): string => `response ${status}`

function compareContents(before: Response, after: Response, schemas: SchemaDiff): Difference[] {
  const place = formatResponseLocation(after)
  const { removed, added, pairs } = matchItems(
    before.contents,
    after.contents,
    ({ mediaType }) => mediaType,
  )
  return [
    ...removed.map(({ mediaType }) =>
      createBreaking('media-type-removed', `is no longer returned as ${mediaType}`, place),
    ),
    ...added.map(({ mediaType }) =>
      createSafe('media-type-added', `may now be returned as ${mediaType}`, place),
    ),
    ...pairs.flatMap(([old, current]) =>
      schemas.compare(old.schema, current.schema, { side: 'response', place }),
    ),
  ]
}

function compareResponse(before: Response, after: Response, schemas: SchemaDiff): Difference[] {
  const place = formatResponseLocation(before)
  const { removed, added } = matchItems(before.headers, after.headers, (name) => name)
  return [
    ...removed.map((name) =>
      createBreaking('header-removed', `no longer has the header ${name}`, place),
    ),
    ...added.map((name) => createSafe('header-added', `now has the header ${name}`, place)),
    ...compareContents(before, after, schemas),
  ]
}

export function compareResponses(
  before: Operation,
  after: Operation,
  schemas: SchemaDiff,
): Difference[] {
  const { removed, added, pairs } = matchItems(
    before.responses,
    after.responses,
    ({ status }) => status,
  )
  // The app treats every success as the data that it knows, so a new success response must fit one
  // of the old ones. Report the differences from the closest.
  const oldSuccesses = before.responses.filter(({ isSuccess }) => isSuccess)
  const findIncompatibilities = (response: Response): Difference[] => {
    const attempts = oldSuccesses.map((old) =>
      compareContents(old, response, schemas).filter(({ isBreaking }) => isBreaking),
    )
    return attempts.sort((a, b) => a.length - b.length)[0] ?? []
  }
  return [
    ...removed.map((response) => {
      const place = formatResponseLocation(response)
      return response.isSuccess
        ? createBreaking('success-removed', 'was removed', place)
        : createSafe('error-removed', 'was removed', place)
    }),
    ...added.flatMap((response) => {
      const place = formatResponseLocation(response)
      return response.isSuccess
        ? [createSafe('success-added', 'was added', place), ...findIncompatibilities(response)]
        : [createSafe('error-added', 'was added', place)]
    }),
    ...pairs.flatMap((pair) => compareResponse(...pair, schemas)),
  ]
}
