import type { Operation, Response } from '@openapi-hooks/core/internal'
import { breaking, type Difference, matched, safe } from './change.ts'
import type { SchemaDiff } from './schemas.ts'

const placeOf = ({ status }: Response): string => `response ${status}`

function compareContents(before: Response, after: Response, schemas: SchemaDiff): Difference[] {
  const place = placeOf(after)
  const { removed, added, pairs } = matched(
    before.contents,
    after.contents,
    ({ mediaType }) => mediaType,
  )
  return [
    ...removed.map(({ mediaType }) =>
      breaking('media-type-removed', `no longer comes as ${mediaType}`, place),
    ),
    ...added.map(({ mediaType }) =>
      safe('media-type-added', `may now come as ${mediaType}`, place),
    ),
    ...pairs.flatMap(([old, current]) =>
      schemas.compare(old.schema, current.schema, { side: 'response', place }),
    ),
  ]
}

function compareResponse(before: Response, after: Response, schemas: SchemaDiff): Difference[] {
  const place = placeOf(before)
  const { removed, added } = matched(before.headers, after.headers, (name) => name)
  return [
    ...removed.map((name) => breaking('header-removed', `no longer has the header ${name}`, place)),
    ...added.map((name) => safe('header-added', `now has the header ${name}`, place)),
    ...compareContents(before, after, schemas),
  ]
}

export function compareResponses(
  before: Operation,
  after: Operation,
  schemas: SchemaDiff,
): Difference[] {
  const { removed, added, pairs } = matched(
    before.responses,
    after.responses,
    ({ status }) => status,
  )
  // The app takes any success for the data that it knows, so a new one has to fit that.
  const known = before.responses.filter(({ isSuccess }) => isSuccess)
  const misfitsOf = (response: Response): Difference[] => {
    const attempts = known.map((old) =>
      compareContents(old, response, schemas).filter(({ isBreaking }) => isBreaking),
    )
    return attempts.sort((a, b) => a.length - b.length)[0] ?? []
  }
  return [
    ...removed.map((response) =>
      (response.isSuccess ? breaking : safe)(
        `${response.isSuccess ? 'success' : 'error'}-removed`,
        'was removed',
        placeOf(response),
      ),
    ),
    ...added.flatMap((response) => [
      safe(`${response.isSuccess ? 'success' : 'error'}-added`, 'was added', placeOf(response)),
      ...(response.isSuccess ? misfitsOf(response) : []),
    ]),
    ...pairs.flatMap((pair) => compareResponse(...pair, schemas)),
  ]
}
