import {
  type Body,
  type Operation,
  type Parameter,
  PLACEHOLDER,
} from '@openapi-hooks/core/internal'
import { breaking, type Difference, matched, safe } from './change.ts'
import { defaultShifts } from './keywords.ts'
import type { SchemaDiff } from './schemas.ts'

/** Each part of an operation's input, with the `in` of the parameters that it holds. */
const INPUT_PARTS = { path: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const

const PART_BY_LOCATION = Object.fromEntries(
  Object.entries(INPUT_PARTS).map(([part, location]) => [location, part]),
) as Record<Parameter['in'], string>

const pathOf = (parameter: Parameter): string[] => [PART_BY_LOCATION[parameter.in], parameter.name]

/** For something that may be left out: a parameter or a body. */
function presence(
  noun: string,
  path: string[],
  before: { required: boolean } | undefined,
  after: { required: boolean } | undefined,
): Difference[] {
  const place = path.join('.')
  if (!after)
    return before
      ? [breaking(`${noun}-removed`, 'was removed', place, { path, when: 'given' })]
      : []
  if (after.required && !before?.required) {
    const [kind, message] = before
      ? [`${noun}-now-required`, 'is now required']
      : [`required-${noun}-added`, 'was added, and is required']
    return [breaking(kind, message, place, { path, when: 'missing' })]
  }
  if (!before) return [safe(`${noun}-added`, 'was added', place)]
  return before.required && !after.required
    ? [safe(`${noun}-now-optional`, 'is now optional', place)]
    : []
}

const styleText = ({ style }: Parameter): string =>
  [style.name, style.explode && 'exploded', style.allowReserved && 'with reserved characters']
    .filter(Boolean)
    .join(', ')

function compareParameter(before: Parameter, after: Parameter, schemas: SchemaDiff): Difference[] {
  const path = pathOf(before)
  const place = path.join('.')
  const found = presence('parameter', path, before, after)
  const forGiven = (kind: string, message: string) =>
    found.push(breaking(kind, message, place, { path, when: 'given' }))
  if (before.name !== after.name) forGiven('parameter-renamed', `is now ${after.name}`)
  if (styleText(before) !== styleText(after))
    forGiven(
      'style-changed',
      `was written as ${styleText(before)}, and is now as ${styleText(after)}`,
    )
  if (after.schema.deprecated && !before.schema.deprecated)
    found.push(safe('parameter-deprecated', 'is deprecated', place))
  for (const { kind, message, breaks } of defaultShifts(
    before.schema.default,
    after.schema.default,
  ))
    found.push({
      kind,
      message,
      place,
      isBreaking: breaks === 'request',
      condition: { path, when: 'missing' },
    })
  return [
    ...found,
    ...schemas.compare(before.schema, after.schema, { side: 'request', place, path }),
  ]
}

function compareParameters(before: Operation, after: Operation, schemas: SchemaDiff): Difference[] {
  const position = (parameter: Parameter) => {
    const { path } = before.parameters.includes(parameter) ? before : after
    return parameter.in === 'path'
      ? [...(path.match(PLACEHOLDER) ?? [])].indexOf(`{${parameter.name}}`)
      : undefined
  }
  const { removed, added, pairs } = matched(
    before.parameters,
    after.parameters,
    (parameter) => pathOf(parameter).join(),
    (parameter) => (parameter.in === 'header' ? parameter.name.toLowerCase() : undefined),
    position,
  )
  return [
    ...removed.flatMap((parameter) =>
      presence('parameter', pathOf(parameter), parameter, undefined),
    ),
    ...added.flatMap((parameter) => presence('parameter', pathOf(parameter), undefined, parameter)),
    ...pairs.flatMap((pair) => compareParameter(...pair, schemas)),
  ]
}

function compareBody(
  part: string,
  before: Body | undefined,
  after: Body | undefined,
  schemas: SchemaDiff,
): Difference[] {
  const path = [part]
  const found = presence('body', path, before, after)
  if (!before || !after) return found
  const { removed, added, pairs } = matched(
    before.contents,
    after.contents,
    ({ mediaType }) => mediaType,
  )
  return [
    ...found,
    ...removed.map(({ mediaType }) =>
      breaking('media-type-removed', `can no longer be ${mediaType}`, part, {
        path,
        when: 'given',
      }),
    ),
    ...added.map(({ mediaType }) => safe('media-type-added', `may now be ${mediaType}`, part)),
    ...pairs.flatMap(([old, current]) =>
      schemas.compare(old.schema, current.schema, { side: 'request', place: part, path }),
    ),
  ]
}

export const compareRequests = (
  before: Operation,
  after: Operation,
  schemas: SchemaDiff,
): Difference[] => [
  ...compareParameters(before, after, schemas),
  ...compareBody('query', before.querystring, after.querystring, schemas),
  ...compareBody('body', before.body, after.body, schemas),
]
